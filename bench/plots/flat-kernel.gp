set title "Interpolation of exp(x/2) sin 2x by the kernel exp(-(shape r)^2), at 24 nodes"
set logscale xy
set format y "%.0e"
set xlabel "shape (flatter to the left)"
set ylabel "largest error on [-1, 1]"
set xrange [0.007:4.4]
plot for [i=2:7] data using 1:i title columnhead(i)
