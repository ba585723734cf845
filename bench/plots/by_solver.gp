# A panel for each of `names`, which has three columns: ours, LAPACK's and Eigen's.
rows = words(names) / 3
height = 130 + 235.0 * rows
set terminal svg size 860,height font "sans,12" background "white" noenhanced
set multiplot layout rows,3 title "Time in DGEMMs against n, on " . where \
    margins 0.06, 0.97, 95 / height, 1 - 70 / height spacing 0.07, 75 / height
set logscale xy
set xrange [90:*]
set autoscale xfixmax
set xtics (100, 200, 500, 1000, 2000)
do for [i=1:words(names)] {
    set title word(names, i)
    if (i == 1) { set key at screen 0.5, 45 / height center top vertical maxrows 1 } else { unset key }
    plot data index 0 using 1:(column(3*i+1)) title "Eigen with QD", \
        "" index 0 using 1:(column(3*i-1)) title "ours, in dd" @ours, \
        "" index 0 using 1:(column(3*i)) title "LAPACK in FP64"
}
unset multiplot
