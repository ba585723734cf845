set terminal svg size 860,320 font "sans,12" background "white" noenhanced
set title "bli_ddgemm with fewer bits, at n = 1024, on " . where
set xlabel "opts.bits"
set ylabel "DGEMMs"
set yrange [0:*]
plot data using 1:4 title "the cascade", "" using 1:2 title "the int8 engine" @ours
