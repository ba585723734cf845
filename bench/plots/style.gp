# Shared by every plot. run.sh sets `data` and `out`.
set terminal svg size 860,400 font "sans,13" background "white" noenhanced
set output out
set grid
set key outside right top
set datafile missing "nan"
set style data linespoints
set for [i=1:8] linetype i linewidth 2 pointtype 7 pointsize 0.5
set linetype 5 linecolor "#b22222"
