set title "One call on a small matrix, in dd, on " . where
names = "gemm gemv symv trsv potrf 'getrf and getrs' 'gesv, over those two' 'syev, over Eigen' " . \
    "'geqrf, over Eigen' 'gesvd, over Eigen'"
load "by_order.gp"
