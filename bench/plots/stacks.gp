set title "One call on a stack of matrices, in dd, on " . where
names = "gemm potrf 'getrf and getrs' gesv 'syev, over Eigen'"
load "by_order.gp"
