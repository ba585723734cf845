#!/bin/sh
# Usage: plot.sh RESULT FOLDER
# Draws the result NAME.txt as FOLDER/NAME.svg, if there is a plots/NAME.gp.
set -eu

plots=$(dirname "$0")/plots
name=$(basename "$1" .txt)
[ -f "$plots/$name.gp" ] || exit 0
if ! command -v gnuplot >/dev/null; then
    echo "# $name.svg is not drawn: gnuplot is missing ('./configure --get-deps=all' installs it)."
    exit 0
fi
# gnuplot doubles a quote to keep it in a string.
cpu=$(sed -n "s/'/''/g; s/^# CPU: //p" "$1")
GNUPLOT_LIB=$plots gnuplot -e "data='$1'; out='$2/$name.svg'; cpu='$cpu'" "$plots/style.gp" "$plots/$name.gp"
echo "# Drew $2/$name.svg"
