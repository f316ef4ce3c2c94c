/* Missing and infinite values. */
#ifndef RINST_R_EXT_ARITH_H
#define RINST_R_EXT_ARITH_H

#include <math.h>
#include <R_ext/libextern.h>

#ifdef __cplusplus
extern "C" {
#endif

extern double R_NaN, R_PosInf, R_NegInf, R_NaReal;
extern int R_NaInt;

#define NA_LOGICAL R_NaInt
#define NA_INTEGER R_NaInt
#define NA_REAL R_NaReal

int R_IsNA(double x);
int R_IsNaN(double x);
int R_finite(double x);
int R_isnancpp(double x);

#define ISNA(x) R_IsNA(x)
#define ISNAN(x) (__builtin_isnan((double) (x)) != 0)
#define R_FINITE(x) (__builtin_isfinite((double) (x)) != 0)

#ifdef __cplusplus
}
#endif

#endif
