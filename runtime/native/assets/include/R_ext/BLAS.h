/* The routines of BLAS. Written by `deno task record:numeric-headers`. */
#ifndef RINST_R_EXT_BLAS_H
#define RINST_R_EXT_BLAS_H

#include <R_ext/Complex.h>
#include <R_ext/RS.h>

/* Fortran passes the length of each character argument after the others. */
#ifdef DONT_USE_FC_LEN_T
#define FCLEN
#define FCONE
#else
#define FCLEN , size_t
#define FCONE , (size_t) 1
#endif
#define BLAS_extern extern

#ifdef __cplusplus
extern "C" {
#endif

double dasum_(const int *, const double *, const int *);
void daxpy_(const int *, const double *, const double *, const int *, double *, const int *);
void dcopy_(const int *, const double *, const int *, double *, const int *);
double ddot_(const int *, const double *, const int *, const double *, const int *);
double dnrm2_(const int *, const double *, const int *);
void drot_(const int *, double *, const int *, double *, const int *, const double *, const double *);
void drotg_(const double *, const double *, double *, double *);
void drotm_(const int *, double *, const int *, double *, const int *, const double *);
void drotmg_(const double *, const double *, const double *, const double *, double *);
void dscal_(const int *, const double *, double *, const int *);
void dswap_(const int *, double *, const int *, double *, const int *);
int idamax_(const int *, const double *, const int *);
void dgbmv_(const char *, const int *, const int *, const int *, const int *, const double *, const double *, const int *, const double *, const int *, const double *, double *, const int * FCLEN);
void dgemv_(const char *, const int *, const int *, const double *, const double *, const int *, const double *, const int *, const double *, double *, const int * FCLEN);
void dsbmv_(const char *, const int *, const int *, const double *, const double *, const int *, const double *, const int *, const double *, double *, const int * FCLEN);
void dspmv_(const char *, const int *, const double *, const double *, const double *, const int *, const double *, double *, const int * FCLEN);
void dsymv_(const char *, const int *, const double *, const double *, const int *, const double *, const int *, const double *, double *, const int * FCLEN);
void dtbmv_(const char *, const char *, const char *, const int *, const int *, const double *, const int *, double *, const int * FCLEN FCLEN FCLEN);
void dtpmv_(const char *, const char *, const char *, const int *, const double *, double *, const int * FCLEN FCLEN FCLEN);
void dtrmv_(const char *, const char *, const char *, const int *, const double *, const int *, double *, const int * FCLEN FCLEN FCLEN);
void dtbsv_(const char *, const char *, const char *, const int *, const int *, const double *, const int *, double *, const int * FCLEN FCLEN FCLEN);
void dtpsv_(const char *, const char *, const char *, const int *, const double *, double *, const int * FCLEN FCLEN FCLEN);
void dtrsv_(const char *, const char *, const char *, const int *, const double *, const int *, double *, const int * FCLEN FCLEN FCLEN);
void dger_(const int *, const int *, const double *, const double *, const int *, const double *, const int *, double *, const int *);
void dsyr_(const char *, const int *, const double *, const double *, const int *, double *, const int * FCLEN);
void dspr_(const char *, const int *, const double *, const double *, const int *, double * FCLEN);
void dsyr2_(const char *, const int *, const double *, const double *, const int *, const double *, const int *, double *, const int * FCLEN);
void dspr2_(const char *, const int *, const double *, const double *, const int *, const double *, const int *, double * FCLEN);
void dgemm_(const char *, const char *, const int *, const int *, const int *, const double *, const double *, const int *, const double *, const int *, const double *, double *, const int * FCLEN FCLEN);
void dtrsm_(const char *, const char *, const char *, const char *, const int *, const int *, const double *, const double *, const int *, double *, const int * FCLEN FCLEN FCLEN FCLEN);
void dtrmm_(const char *, const char *, const char *, const char *, const int *, const int *, const double *, const double *, const int *, double *, const int * FCLEN FCLEN FCLEN FCLEN);
void dsymm_(const char *, const char *, const int *, const int *, const double *, const double *, const int *, const double *, const int *, const double *, double *, const int * FCLEN FCLEN);
void dsyrk_(const char *, const char *, const int *, const int *, const double *, const double *, const int *, const double *, double *, const int * FCLEN FCLEN);
void dsyr2k_(const char *, const char *, const int *, const int *, const double *, const double *, const int *, const double *, const int *, const double *, double *, const int * FCLEN FCLEN);
double dcabs1_(const Rcomplex *);
double dzasum_(const int *, const Rcomplex *, const int *);
double dznrm2_(const int *, const Rcomplex *, const int *);
int izamax_(const int *, const Rcomplex *, const int *);
void zaxpy_(const int *, const Rcomplex *, const Rcomplex *, const int *, const Rcomplex *, const int *);
void zcopy_(const int *, const Rcomplex *, const int *, const Rcomplex *, const int *);
Rcomplex zdotc_(const int *, const Rcomplex *, const int *, const Rcomplex *, const int *);
Rcomplex zdotu_(const int *, const Rcomplex *, const int *, const Rcomplex *, const int *);
void zdrot_(const int *, const Rcomplex *, const int *, Rcomplex *, const int *, const double *, const double *);
void zdscal_(const int *, const double *, Rcomplex *, const int *);
void zgbmv_(const char *, int *, int *, int *, int *, Rcomplex *, Rcomplex *, int *, Rcomplex *, int *, Rcomplex *, Rcomplex *, int * FCLEN);
void zgemm_(const char *, const char *, const int *, const int *, const int *, const Rcomplex *, const Rcomplex *, const int *, const Rcomplex *, const int *, const Rcomplex *, Rcomplex *, const int * FCLEN FCLEN);
void zgemv_(const char *, const int *, const int *, const Rcomplex *, const Rcomplex *, const int *, const Rcomplex *, const int *, const Rcomplex *, Rcomplex *, const int * FCLEN);
void zgerc_(const int *, const int *, const Rcomplex *, const Rcomplex *, const int *, const Rcomplex *, const int *, Rcomplex *, const int *);
void zgeru_(const int *, const int *, const Rcomplex *, const Rcomplex *, const int *, const Rcomplex *, const int *, Rcomplex *, const int *);
void zhbmv_(const char *, const int *, const int *, const Rcomplex *, const Rcomplex *, const int *, const Rcomplex *, const int *, const Rcomplex *, Rcomplex *, const int * FCLEN);
void zhemm_(const char *, const char *, const int *, const int *, const Rcomplex *, const Rcomplex *, const int *, const Rcomplex *, const int *, const Rcomplex *, Rcomplex *, const int * FCLEN FCLEN);
void zhemv_(const char *, const int *, const Rcomplex *, const Rcomplex *, const int *, const Rcomplex *, const int *, const Rcomplex *, Rcomplex *, const int * FCLEN);
void zher_(const char *, const int *, const double *, const Rcomplex *, const int *, Rcomplex *, const int * FCLEN);
void zher2_(const char *, const int *, const Rcomplex *, const Rcomplex *, const int *, const Rcomplex *, const int *, Rcomplex *, const int * FCLEN);
void zher2k_(const char *, const char *, const int *, const int *, const Rcomplex *, const Rcomplex *, const int *, const Rcomplex *, const int *, const double *, Rcomplex *, const int * FCLEN FCLEN);
void zherk_(const char *, const char *, const int *, const int *, const double *, const Rcomplex *, const int *, const double *, Rcomplex *, const int * FCLEN FCLEN);
void zhpmv_(const char *, const int *, const Rcomplex *, const Rcomplex *, const Rcomplex *, const int *, const Rcomplex *, Rcomplex *, const int * FCLEN);
void zhpr_(const char *, const int *, const double *, const Rcomplex *, const int *, Rcomplex * FCLEN);
void zhpr2_(const char *, const int *, const Rcomplex *, const Rcomplex *, const int *, const Rcomplex *, const int *, Rcomplex * FCLEN);
void zrotg_(const Rcomplex *, const Rcomplex *, double *, Rcomplex *);
void zscal_(const int *, const Rcomplex *, Rcomplex *, const int *);
void zswap_(const int *, Rcomplex *, const int *, Rcomplex *, const int *);
void zsymm_(const char *, const char *, const int *, const int *, const Rcomplex *, const Rcomplex *, const int *, const Rcomplex *, const int *, const Rcomplex *, Rcomplex *, const int * FCLEN FCLEN);
void zsyr2k_(const char *, const char *, int *, int *, Rcomplex *, Rcomplex *, int *, Rcomplex *, int *, Rcomplex *, Rcomplex *, int * FCLEN FCLEN);
void zsyrk_(const char *, const char *, const int *, const int *, const Rcomplex *, const Rcomplex *, const int *, const Rcomplex *, Rcomplex *, const int * FCLEN FCLEN);
void ztbmv_(const char *, const char *, const char *, const int *, const int *, const Rcomplex *, const int *, Rcomplex *, const int * FCLEN FCLEN FCLEN);
void ztbsv_(const char *, const char *, const char *, const int *, const int *, const Rcomplex *, const int *, Rcomplex *, const int * FCLEN FCLEN FCLEN);
void ztpmv_(const char *, const char *, const char *, const int *, const Rcomplex *, Rcomplex *, const int * FCLEN FCLEN FCLEN);
void ztpsv_(const char *, const char *, const char *, const int *, const Rcomplex *, Rcomplex *, const int * FCLEN FCLEN FCLEN);
void ztrmm_(const char *, const char *, const char *, const char *, const int *, const int *, const Rcomplex *, const Rcomplex *, const int *, Rcomplex *, const int * FCLEN FCLEN FCLEN FCLEN);
void ztrmv_(const char *, const char *, const char *, const int *, const Rcomplex *, const int *, Rcomplex *, const int * FCLEN FCLEN FCLEN);
void ztrsm_(const char *, const char *, const char *, const char *, int *, int *, Rcomplex *, Rcomplex *, int *, Rcomplex *, int * FCLEN FCLEN FCLEN FCLEN);
void ztrsv_(const char *, const char *, const char *, const int *, const Rcomplex *, const int *, Rcomplex *, const int * FCLEN FCLEN FCLEN);
void zspmv_(const char *, const int *, const Rcomplex *, const Rcomplex *, const Rcomplex *, const int *, const Rcomplex *, Rcomplex *, const int * FCLEN);

#ifdef __cplusplus
}
#endif

#endif
