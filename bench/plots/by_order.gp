# A curve for each of `names`, from the third column on, over a loop's time.
set terminal svg size 860,440 font "sans,12" background "white" noenhanced
set logscale xy
set xlabel "order of the matrices, n"
set ylabel "our time over the rival's (lower is faster)"
set xrange [2:128]
set xtics (2, 4, 8, 16, 32, 64, 128)
set ytics (0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50)
set autoscale yfix
set offsets 0, 0, graph 0.05, graph 0.05
set key outside right center Left reverse
set linetype 9 linecolor "#8c564b" linewidth 2 pointtype 7 pointsize 0.5
set linetype 10 linecolor "#999999" linewidth 2 pointtype 7 pointsize 0.5
set linetype 7 linecolor "#e377c2"
plot for [i=1:words(names)] data using 1:(column(i+2)) title word(names, i), \
    1 with lines dashtype 2 linecolor "black" notitle
