set title "The cost model: time over dgemm's, for every shape and engine"
set xlabel "measured"
set ylabel "predicted"
set logscale xy 2
set style data points
plot data using 5:8 title "cascade" pointsize 0.8, "" using 6:9 title "direct" pointsize 0.8, \
    "" using 7:10 title "int8" pointsize 0.8, x notitle linecolor "grey" linewidth 1
