// After this header, Eigen's products and decompositions of extended-precision matrices run on BLIS
// Cascade (docs/eigen.md). Every file of a program that computes with such matrices must include it
// before it first does.
//
// The parts specialise Eigen's templates, once for all scalars. Nothing in them names a scalar's
// NumTraits before it is used, so a program may define its own after this header.
#ifndef BLIS_EIGEN_HPP
#define BLIS_EIGEN_HPP

// Programs may rely on this header for QD's.
#if __has_include(<qd/qd_real.h>)
#include <qd/qd_real.h>
#endif

#include <Eigen/Dense>

#if !EIGEN_VERSION_AT_LEAST(3, 4, 0)
#error "blis_eigen.hpp needs Eigen 3.4"
#endif

// Eigen then declares the BLAS's functions itself, with other types than BLIS gives them.
#if defined(EIGEN_USE_BLAS) && !defined(BLIS_DISABLE_BLAS_DEFS)
#define BLIS_DISABLE_BLAS_DEFS
#endif

#include "blis_eigen_products.hpp"

// These depend on the members of Eigen's classes, which change after 3.4.
#if !EIGEN_VERSION_AT_LEAST(3, 4, 90)
#include "blis_eigen_factors.hpp"
#include "blis_eigen_spectra.hpp"
#include "blis_eigen_structured.hpp"
#endif

#endif
