/* Sorting, searching, file names and interrupts. */
#ifndef RINST_R_EXT_UTILS_H
#define RINST_R_EXT_UTILS_H

#include <stddef.h>
#include <R_ext/Boolean.h>
#include <R_ext/Complex.h>

#define revsort Rf_revsort
#define iPsort Rf_iPsort
#define rPsort Rf_rPsort
#define StringTrue Rf_StringTrue
#define StringFalse Rf_StringFalse
#define isBlankString Rf_isBlankString

#ifdef __cplusplus
extern "C" {
#endif

void R_isort(int *x, int n);
void R_rsort(double *x, int n);
void rsort_with_index(double *x, int *index, int n);
void Rf_revsort(double *x, int *index, int n);
void Rf_iPsort(int *x, int n, int k);
void Rf_rPsort(double *x, int n, int k);
/* These four count positions from 1. */
void R_qsort(double *x, size_t from, size_t to);
void R_qsort_I(double *x, int *index, int from, int to);
void R_qsort_int(int *x, size_t from, size_t to);
void R_qsort_int_I(int *x, int *index, int from, int to);
int findInterval(double *breaks, int n, double x, Rboolean rightmost_closed, Rboolean all_inside, int hint, int *side);
int findInterval2(double *breaks, int n, double x, Rboolean rightmost_closed, Rboolean all_inside,
                  Rboolean left_open, int hint, int *side);

const char *R_ExpandFileName(const char *path);
char *R_tmpnam(const char *prefix, const char *folder);
char *R_tmpnam2(const char *prefix, const char *folder, const char *extension);
void R_free_tmpnam(char *name);
Rboolean Rf_StringTrue(const char *text);
Rboolean Rf_StringFalse(const char *text);
Rboolean Rf_isBlankString(const char *text);
double R_atof(const char *text);
double R_strtod(const char *text, char **end);

void R_CheckUserInterrupt(void);
void R_CheckStack(void);
void R_CheckStack2(size_t extra);
void R_csort(Rcomplex *x, int count), Rf_cPsort(Rcomplex *x, int count, int index);
void R_max_col(double *matrix, int *row_count, int *column_count, int *columns, int *ties_method);

#ifdef __cplusplus
}
#endif

#endif
