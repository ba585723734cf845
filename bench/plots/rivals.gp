set title "Time over dgemm's, one thread"
set xlabel "n"
set logscale x 2
set logscale y
set ytics (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000)
set yrange [1:*]
plot data using 1:8 title "__float128 loop", "" using 1:6 title "plain loop", \
    "" using 1:7 title "Eigen over QD", "" using 1:5 title "vectorised loop", \
    "" using 1:4 title "ten dgemm calls", "" using 1:3 title "bli_ddgemm_casc", \
    "" using 1:2 title "bli_ddgemm"
