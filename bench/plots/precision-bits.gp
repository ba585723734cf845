heading = "Milliseconds against the bits"
titles = "'matmul, n = 64' 'solve, n = 64' 'eig, n = 16' 'expm, n = 16'"
x = 3
set xrange [110:4800]
set xtics (128, 256, 512, 1024, 2048, 4096)
load "by_operation.gp"
