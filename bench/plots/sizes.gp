set multiplot layout 1,2 title "The double-double loop's worst relative error over ours"
set xlabel "n"
set logscale x 2
set logscale y
set yrange [1:10000]
set key inside top left horizontal font ",11" samplen 1
names = "uniform wide t=1e-9 t=1e-14 t=1e-19"
set title "cascade"
plot for [i=0:4] data index i using 2:7 title word(names, i + 1)
set title "int8"
plot for [i=0:4] data index i using 2:8 title word(names, i + 1)
unset multiplot
