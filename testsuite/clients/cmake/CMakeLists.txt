# A user's project. Pass -DVERSION= the version to ask for.
cmake_minimum_required(VERSION 3.13)
project(client C CXX Fortran)

find_package(blis ${VERSION} REQUIRED COMPONENTS static mplapack mpfr matmul scalapack)

add_executable(shared ../product.c)
target_link_libraries(shared blis::blis)

add_executable(static ../product.c)
target_link_libraries(static blis::static)

add_executable(noblas ../product.c)
target_link_libraries(noblas blis::noblas)

add_executable(mplapack ../mplapack_unhandled.cpp)
target_link_libraries(mplapack blis::mplapack)

add_executable(any_precision ../mpfr.c)
target_link_libraries(any_precision blis::mpfr)

add_executable(matmul ../matmul_shapes.f90)
target_link_libraries(matmul blis::matmul)

add_executable(ranks ../scalapack.f90)
target_link_libraries(ranks blis::scalapack)
