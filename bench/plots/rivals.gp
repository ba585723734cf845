set terminal svg size 860,480 font "sans,12" background "white" noenhanced
set title "Multiplying two matrices to 32 digits, on " . where
set xlabel "order of the matrices, n"
set ylabel "time, as a multiple of dgemm's (lower is faster)"
set logscale x 2
set logscale y
set xrange [56:4700]
set ytics (1, 3, 10, 30, 100, 300, 1000, 3000)
set yrange [0.8:*]
set key outside right center Left reverse spacing 1.5 font ",12" width -3
plot data using 1:8 title "a loop in __float128" linecolor "#555555", \
    "" using 1:6 title "a loop in double-double" linecolor "#9467bd", \
    "" using 1:7 title "Eigen with QD's dd_real" linecolor "#0072b2", \
    "" using 1:5 title "a blocked, vectorised loop" linecolor "#009e73", \
    "" using 1:4 title "ten calls of dgemm" linecolor "#56b4e9", \
    "" using 1:3 title "ours: bli_ddgemm_casc" linecolor "#e69f00" linewidth 4 pointsize 0.7, \
    "" using 1:2 title "ours: bli_ddgemm" linecolor "#b22222" linewidth 4 pointsize 0.7, \
    1 title "dgemm, which has 16 digits" linecolor "black" linewidth 1.5 dashtype 2
