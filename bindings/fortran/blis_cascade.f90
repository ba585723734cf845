! Interfaces of ddgemm and qgemm, which are in libblis and libblis-noblas. Both compute
!
!     C := alpha*op(A)*op(B) + beta*C
!
! with the arguments of dgemm, and report a bad one through xerbla. The module has no object code.
module blis_cascade
    use, intrinsic :: iso_c_binding, only: c_double, c_int32_t
    use, intrinsic :: iso_fortran_env, only: real128
    implicit none
    private
    public :: blas_int, ddouble, ddgemm, qgemm

    ! The kind of BLIS's BLAS integers. The build sets it to that of the BLIS it was given.
    integer, parameter :: blas_int = c_int32_t

    ! The value is hi + lo.
    type, bind(c) :: ddouble
        real(c_double) :: hi, lo
    end type ddouble

    interface
        subroutine ddgemm(transa, transb, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc)
            import :: blas_int, ddouble
            character, intent(in) :: transa, transb
            integer(blas_int), intent(in) :: m, n, k, lda, ldb, ldc
            type(ddouble), intent(in) :: alpha, a(lda, *), b(ldb, *), beta
            type(ddouble), intent(inout) :: c(ldc, *)
        end subroutine ddgemm

        subroutine qgemm(transa, transb, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc)
            import :: blas_int, real128
            character, intent(in) :: transa, transb
            integer(blas_int), intent(in) :: m, n, k, lda, ldb, ldc
            real(real128), intent(in) :: alpha, a(lda, *), b(ldb, *), beta
            real(real128), intent(inout) :: c(ldc, *)
        end subroutine qgemm
    end interface
end module blis_cascade
