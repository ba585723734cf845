heading = "Milliseconds against n at 256 bits"
titles = "matmul solve eig expm"
x = 2
set xrange [3.5:300]
set xtics (4, 8, 16, 32, 64, 128, 256)
load "by_operation.gp"
