/* Formatting numbers as print() does. */
#ifndef RINST_R_EXT_PRTUTIL_H
#define RINST_R_EXT_PRTUTIL_H

#include <Rinternals.h>

#ifdef __cplusplus
extern "C" {
#endif

void Rf_formatLogical(const int *x, R_xlen_t count, int *width);
void Rf_formatInteger(const int *x, R_xlen_t count, int *width);
void Rf_formatReal(const double *x, R_xlen_t count, int *width, int *decimals, int *exponent_width, int min_decimals);
void Rf_formatComplex(const Rcomplex *x, R_xlen_t count, int *, int *, int *, int *, int *, int *, int min_decimals);
void formatLogicalS(SEXP x, R_xlen_t count, int *width), formatIntegerS(SEXP x, R_xlen_t count, int *width);
void formatRealS(SEXP x, R_xlen_t count, int *width, int *decimals, int *exponent_width, int min_decimals);
void formatComplexS(SEXP x, R_xlen_t count, int *, int *, int *, int *, int *, int *, int min_decimals);
const char *Rf_EncodeLogical(int x, int width), *Rf_EncodeInteger(int x, int width);
const char *Rf_EncodeReal0(double x, int width, int decimals, int exponent_width, const char *decimal_mark);
const char *Rf_EncodeReal(double x, int width, int decimals, int exponent_width, char decimal_mark);
const char *Rf_EncodeComplex(Rcomplex x, int, int, int, int, int, int, const char *decimal_mark);
int Rf_IndexWidth(R_xlen_t index);
void Rf_VectorIndex(R_xlen_t index, int width);
void Rf_printIntegerVector(const int *x, R_xlen_t count, int shows_index), printIntegerVectorS(SEXP, R_xlen_t, int);
void Rf_printRealVector(const double *x, R_xlen_t count, int shows_index), printRealVectorS(SEXP, R_xlen_t, int);
void Rf_printComplexVector(const Rcomplex *x, R_xlen_t count, int shows_index),
  printComplexVectorS(SEXP, R_xlen_t, int);

#define formatLogical Rf_formatLogical
#define formatInteger Rf_formatInteger
#define formatReal Rf_formatReal
#define formatComplex Rf_formatComplex
#define EncodeLogical Rf_EncodeLogical
#define EncodeInteger Rf_EncodeInteger
#define EncodeReal Rf_EncodeReal
#define EncodeReal0 Rf_EncodeReal0
#define EncodeComplex Rf_EncodeComplex
#define VectorIndex Rf_VectorIndex
#define printIntegerVector Rf_printIntegerVector
#define printRealVector Rf_printRealVector
#define printComplexVector Rf_printComplexVector

#ifdef __cplusplus
}
#endif

#endif
