#!/bin/sh
# Prints the line with which every result begins. BENCH_CPU names a CPU whose own name is vague.
echo "# CPU: ${BENCH_CPU:-$(sed -n 's/^model name\s*: //p' /proc/cpuinfo | grep -m 1 . || uname -m)}"
