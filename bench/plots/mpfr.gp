set title "Time over dgemm's against the bits, n = 256"
set xlabel "bits"
set logscale xy
set xtics (53, 128, 256, 512, 1024, 2048)
set xrange [45:2400]
at(column) = $1 == 256 ? column : NaN
plot data using 2:(at($4)) title "MPFR loop", "" using 2:(at($5)) title "Arb", \
     "" using 2:(at($3)) title "bli_mpfr_gemm"
