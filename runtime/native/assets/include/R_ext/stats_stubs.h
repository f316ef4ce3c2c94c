/* Defines the functions of stats_package.h. rinst's stats does not provide them, so a call is an error. */
#ifndef RINST_R_EXT_STATS_STUBS_H
#define RINST_R_EXT_STATS_STUBS_H

#include <R_ext/Rdynload.h>
#include <R_ext/stats_package.h>

#ifdef __cplusplus
extern "C" {
#endif

#define R_STATS_STUB(name, parameters, arguments) \
  void attribute_hidden S_##name parameters { ((void(*) parameters) R_GetCCallable("stats", #name)) arguments; }
R_STATS_STUB(Rf_divset, (int a, int *b, int c, int d, double *e), (a, b, c, d, e))
R_STATS_STUB(nlsb_iterate,
             (double *a, double *b, double *c, int *d, int e, int f, int g, int h, int i, double *j, double *k,
              double *l, double *m),
             (a, b, c, d, e, f, g, h, i, j, k, l, m))
R_STATS_STUB(nlminb_iterate,
             (double *a, double *b, double c, double *d, double *e, int *f, int g, int h, int i, double *j, double *k),
             (a, b, c, d, e, f, g, h, i, j, k))
R_STATS_STUB(rcont2, (int a, int b, const int *c, const int *d, int e, const double *f, int *g, int *h),
             (a, b, c, d, e, f, g, h))
#undef R_STATS_STUB

#ifdef __cplusplus
}
#endif

#endif
