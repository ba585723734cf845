set title "Time over dgemm's against the bits asked for, n = 1024"
set xlabel "opts.bits"
set yrange [0:*]
plot data using 1:4 title "cascade", "" using 1:2 title "int8"
