#!/bin/sh
# Usage: compose-module.sh BLAS_INT_BITS > blis_cascade.f90
#
# Prints the module, with the interfaces once for each type.
set -eu

cd "$(dirname "$0")"
sed "s/c_int32_t/c_int$1_t/; /@INTERFACES@/,\$d" blis_cascade.f90.in
# Only bind(c) makes every compiler take a derived type from a function as C returns it. real128
# needs none, and standard Fortran allows it none.
sed 's/@P@/dd/g; s/@T@/type(ddouble)/' interfaces.f90.in solvers.f90.in
echo
sed 's/@P@/q/g; s/@T@/real(real128)/; s/ bind(c.*//' interfaces.f90.in solvers.f90.in
sed '1,/@INTERFACES@/d' blis_cascade.f90.in
