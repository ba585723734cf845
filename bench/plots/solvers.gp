set terminal svg size 860,600 font "sans,12" background "white" noenhanced
set multiplot layout 2,3 title "Time over dgemm's against n, one thread" margins 0.06, 0.97, 0.17, 0.88 spacing 0.07, 0.13
set logscale xy
set xrange [90:2200]
set xtics (100, 200, 500, 2000)
names = "potrf getrf gesv geqrf syev gesvd"
do for [i=1:6] {
    set title word(names, i)
    if (i == 1) { set key at screen 0.5, 0.11 center top } else { unset key }
    plot data using 1:(column(3*i+1)) title "Eigen over QD", "" using 1:(column(3*i-1)) title "BLIS Cascade, dd", \
        "" using 1:(column(3*i)) title "OpenBLAS, FP64"
}
unset multiplot
