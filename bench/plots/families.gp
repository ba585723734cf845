set title "bli_ddgemm_casc's worst error over the contract's bound, n = 200"
set logscale y
set format y "%.0e"
set yrange [1e-6:1e18]
set xtics rotate by -50 font ",11"
set style data points
clip(x) = x < 1e-6 ? 1e-6 : x > 1e18 ? 1e18 : x
plot data using 0:(clip($2)):xtic(1) title "repair off" linetype 5 pointsize 1, \
    "" using 0:(clip($3)) title "default" linetype 2 pointsize 0.6, 1 title "the bound" linecolor "black" linewidth 1
