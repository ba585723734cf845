set title "The eigenvalues of one matrix of order 80"
set xlabel "real part"
set ylabel "imaginary part"
plot data using 4:5 with points title "in FP64", "" using 2:3 with points title "in dd", \
    "" using 1:(0) with points pointtype 6 pointsize 0.9 linewidth 0.5 linecolor "black" title "exact"
