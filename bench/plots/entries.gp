set multiplot layout 1,3 title "Relative errors of the entries at n = 240, sorted"
set xlabel "percent of entries"
set xtics 25
set logscale y
set format y "%.0e"
set style data lines
set key inside bottom right font ",11" samplen 1
do for [i=0:2] {
    set title word("uniform wide t=1e-19", i + 1)
    plot data index i using 2:3 title "loop", "" index i using 2:6 title "direct", \
        "" index i using 2:4 title "cascade", "" index i using 2:5 title "int8"
}
unset multiplot
