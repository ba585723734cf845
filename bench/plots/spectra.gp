names = "'geev, uniform data' 'geev, Grcar matrix' sygv"
load "by_solver.gp"
