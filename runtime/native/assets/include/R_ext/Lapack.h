/* The commonly used LAPACK routines. The system's library provides them. */
#ifndef RINST_R_EXT_LAPACK_H
#define RINST_R_EXT_LAPACK_H

#include <R_ext/BLAS.h>

#define La_extern extern

#ifdef __cplusplus
extern "C" {
#endif

void dgbsv_(const int *, const int *, const int *, const int *, double *, const int *, int *, double *, const int *,
  int *);
void dgbtrf_(const int *, const int *, const int *, const int *, double *, const int *, int *, int *);
void dgbtrs_(const char *, const int *, const int *, const int *, const int *, const double *, const int *,
  const int *, double *, const int *, int * FCLEN);
void dgebak_(const char *, const char *, const int *, const int *, const int *, const double *, const int *, double *,
  const int *, int * FCLEN FCLEN);
void dgebal_(const char *, const int *, double *, const int *, int *, int *, double *, int * FCLEN);
void dgecon_(const char *, const int *, const double *, const int *, const double *, double *, double *, int *,
  int * FCLEN);
void dgeev_(const char *, const char *, const int *, double *, const int *, double *, double *, double *, const int *,
  double *, const int *, double *, const int *, int * FCLEN FCLEN);
void dgehrd_(const int *, const int *, const int *, double *, const int *, double *, double *, const int *, int *);
void dgelqf_(const int *, const int *, double *, const int *, double *, double *, const int *, int *);
void dgels_(const char *, const int *, const int *, const int *, double *, const int *, double *, const int *,
  double *, const int *, int * FCLEN);
void dgelsd_(const int *, const int *, const int *, double *, const int *, double *, const int *, double *,
  const double *, int *, double *, const int *, int *, int *);
void dgelss_(const int *, const int *, const int *, double *, const int *, double *, const int *, double *,
  const double *, int *, double *, const int *, int *);
void dgelsy_(const int *, const int *, const int *, double *, const int *, double *, const int *, int *,
  const double *, int *, double *, const int *, int *);
void dgeqp3_(const int *, const int *, double *, const int *, int *, double *, double *, const int *, int *);
void dgeqr2_(const int *, const int *, double *, const int *, double *, double *, int *);
void dgeqrf_(const int *, const int *, double *, const int *, double *, double *, const int *, int *);
void dgesdd_(const char *, const int *, const int *, double *, const int *, double *, double *, const int *, double *,
  const int *, double *, const int *, int *, int * FCLEN);
void dgesv_(const int *, const int *, double *, const int *, int *, double *, const int *, int *);
void dgesvd_(const char *, const char *, const int *, const int *, double *, const int *, double *, double *,
  const int *, double *, const int *, double *, const int *, int * FCLEN FCLEN);
void dgetrf_(const int *, const int *, double *, const int *, int *, int *);
void dgetri_(const int *, double *, const int *, const int *, double *, const int *, int *);
void dgetrs_(const char *, const int *, const int *, const double *, const int *, const int *, double *, const int *,
  int * FCLEN);
void dgtsv_(const int *, const int *, double *, double *, double *, double *, const int *, int *);
void dgttrf_(const int *, double *, double *, double *, double *, int *, int *);
void dlacpy_(const char *, const int *, const int *, const double *, const int *, double *, const int * FCLEN);
double dlamch_(const char * FCLEN);
double dlange_(const char *, const int *, const int *, const double *, const int *, double * FCLEN);
double dlansp_(const char *, const char *, const int *, const double *, double * FCLEN FCLEN);
double dlansy_(const char *, const char *, const int *, const double *, const int *, double * FCLEN FCLEN);
double dlantp_(const char *, const char *, const char *, const int *, const double *, double * FCLEN FCLEN FCLEN);
double dlantr_(const char *, const char *, const char *, const int *, const int *, const double *, const int *,
  double * FCLEN FCLEN FCLEN);
void dlarf_(const char *, const int *, const int *, const double *, const int *, const double *, double *,
  const int *, double * FCLEN);
void dlarfg_(const int *, double *, double *, const int *, double *);
void dlartg_(const double *, const double *, double *, double *, double *);
void dlaset_(const char *, const int *, const int *, const double *, const double *, double *, const int * FCLEN);
void dlaswp_(const int *, double *, const int *, const int *, const int *, const int *, const int *);
void dlauum_(const char *, const int *, double *, const int *, int * FCLEN);
void dorgqr_(const int *, const int *, const int *, double *, const int *, const double *, double *, const int *,
  int *);
void dormqr_(const char *, const char *, const int *, const int *, const int *, const double *, const int *,
  const double *, double *, const int *, double *, const int *, int * FCLEN FCLEN);
void dormtr_(const char *, const char *, const char *, const int *, const int *, const double *, const int *,
  const double *, double *, const int *, double *, const int *, int * FCLEN FCLEN FCLEN);
void dpbsv_(const char *, const int *, const int *, const int *, double *, const int *, double *, const int *,
  int * FCLEN);
void dpbtrf_(const char *, const int *, const int *, double *, const int *, int * FCLEN);
void dpbtrs_(const char *, const int *, const int *, const int *, const double *, const int *, double *, const int *,
  int * FCLEN);
void dpocon_(const char *, const int *, const double *, const int *, const double *, double *, double *, int *,
  int * FCLEN);
void dposv_(const char *, const int *, const int *, double *, const int *, double *, const int *, int * FCLEN);
void dpotf2_(const char *, const int *, double *, const int *, int * FCLEN);
void dpotrf_(const char *, const int *, double *, const int *, int * FCLEN);
void dpotri_(const char *, const int *, double *, const int *, int * FCLEN);
void dpotrs_(const char *, const int *, const int *, const double *, const int *, double *, const int *, int * FCLEN);
void dppcon_(const char *, const int *, const double *, const double *, double *, double *, int *, int * FCLEN);
void dppsv_(const char *, const int *, const int *, double *, double *, const int *, int * FCLEN);
void dpptrf_(const char *, const int *, double *, int * FCLEN);
void dpptri_(const char *, const int *, double *, int * FCLEN);
void dpptrs_(const char *, const int *, const int *, const double *, double *, const int *, int * FCLEN);
void dpstrf_(const char *, const int *, double *, const int *, int *, int *, const double *, double *, int * FCLEN);
void dptsv_(const int *, const int *, double *, double *, double *, const int *, int *);
void dpttrf_(const int *, double *, double *, int *);
void dpttrs_(const int *, const int *, const double *, const double *, double *, const int *, int *);
void dspev_(const char *, const char *, const int *, double *, double *, double *, const int *, double *,
  int * FCLEN FCLEN);
void dsptrf_(const char *, const int *, double *, int *, int * FCLEN);
void dsptri_(const char *, const int *, double *, const int *, double *, int * FCLEN);
void dsptrs_(const char *, const int *, const int *, const double *, const int *, double *, const int *, int * FCLEN);
void dstev_(const char *, const int *, double *, double *, double *, const int *, double *, int * FCLEN);
void dstedc_(const char *, const int *, double *, double *, double *, const int *, double *, const int *, int *,
  const int *, int * FCLEN);
void dsycon_(const char *, const int *, const double *, const int *, const int *, const double *, double *, double *,
  int *, int * FCLEN);
void dsyev_(const char *, const char *, const int *, double *, const int *, double *, double *, const int *,
  int * FCLEN FCLEN);
void dsyevd_(const char *, const char *, const int *, double *, const int *, double *, double *, const int *, int *,
  const int *, int * FCLEN FCLEN);
void dsyevr_(const char *, const char *, const char *, const int *, double *, const int *, const double *,
  const double *, const int *, const int *, const double *, int *, double *, double *, const int *, int *, double *,
  const int *, int *, const int *, int * FCLEN FCLEN FCLEN);
void dsyevx_(const char *, const char *, const char *, const int *, double *, const int *, const double *,
  const double *, const int *, const int *, const double *, int *, double *, double *, const int *, double *,
  const int *, int *, int *, int * FCLEN FCLEN FCLEN);
void dsygv_(const int *, const char *, const char *, const int *, double *, const int *, double *, const int *,
  double *, double *, const int *, int * FCLEN FCLEN);
void dsysv_(const char *, const int *, const int *, double *, const int *, int *, double *, const int *, double *,
  const int *, int * FCLEN);
void dsytrd_(const char *, const int *, double *, const int *, double *, double *, double *, double *, const int *,
  int * FCLEN);
void dsytrf_(const char *, const int *, double *, const int *, int *, double *, const int *, int * FCLEN);
void dsytri_(const char *, const int *, double *, const int *, const int *, double *, int * FCLEN);
void dsytrs_(const char *, const int *, const int *, const double *, const int *, const int *, double *, const int *,
  int * FCLEN);
void dtpcon_(const char *, const char *, const char *, const int *, const double *, double *, double *, int *,
  int * FCLEN FCLEN FCLEN);
void dtptri_(const char *, const char *, const int *, double *, int * FCLEN FCLEN);
void dtptrs_(const char *, const char *, const char *, const int *, const int *, const double *, double *,
  const int *, int * FCLEN FCLEN FCLEN);
void dtrcon_(const char *, const char *, const char *, const int *, const double *, const int *, double *, double *,
  int *, int * FCLEN FCLEN FCLEN);
void dtrtri_(const char *, const char *, const int *, double *, const int *, int * FCLEN FCLEN);
void dtrtrs_(const char *, const char *, const char *, const int *, const int *, const double *, const int *,
  double *, const int *, int * FCLEN FCLEN FCLEN);
void ilaver_(int *, int *, int *);
void zgesv_(const int *, const int *, Rcomplex *, const int *, int *, Rcomplex *, const int *, int *);
void zgetrf_(const int *, const int *, Rcomplex *, const int *, int *, int *);
void zheev_(const char *, const char *, const int *, Rcomplex *, const int *, double *, Rcomplex *, const int *,
  double *, int * FCLEN FCLEN);

#ifdef __cplusplus
}
#endif

#endif
