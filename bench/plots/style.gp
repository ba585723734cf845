# Shared by every plot. plot.sh sets `data`, `out` and `cpu`.
set terminal svg size 860,400 font "sans,13" background "white" noenhanced
set output out
set grid
set key outside right top
set datafile missing "nan"
set style data linespoints
set for [i=1:8] linetype i linewidth 2 pointtype 7 pointsize 0.5
set linetype 5 linecolor "#b22222"
ours = 'linecolor "#b22222" linewidth 3'
where = "one core of " . cpu
