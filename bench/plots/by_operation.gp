# A panel for each operation of precision.py, with `titles`, against the column `x`.
set terminal svg size 860,560 font "sans,12" background "white" noenhanced
set multiplot layout 2,2 title heading . ", on " . where margins 0.08, 0.97, 0.14, 0.87 spacing 0.09, 0.14
set logscale xy
of(name, ms) = strcol(1) eq name ? ms : NaN
do for [i=1:4] {
    name = word("matmul solve eig expm", i)
    set title word(titles, i)
    if (i == 1) { set key at screen 0.5, 0.07 center top vertical maxrows 1 } else { unset key }
    plot data using x:(of(name, $6)) title "mpmath", "" using x:(of(name, $5)) title "python-flint", \
        "" using x:(of(name, $4)) title "ours" @ours
}
unset multiplot
