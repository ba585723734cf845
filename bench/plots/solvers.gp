names = "potrf getrf gesv geqrf syev gesvd"
load "by_solver.gp"
