/* The modes of the PORT optimisers of package stats. */
#ifndef RINST_R_EXT_STATS_PACKAGE_H
#define RINST_R_EXT_STATS_PACKAGE_H

#include <R_ext/Visibility.h>

#ifdef __cplusplus
extern "C" {
#endif

enum AlgType { NREG = 1, OPT = 2 };
enum VPos { F = 9, F0 = 12, FDIF = 10, G = 27, HC = 70 };
enum IVPos {
  AI = 90, AM = 94, ALGSAV = 50, COVMAT = 25, COVPRT = 13, COVREQ = 14, DRADPR = 100, DTYPE = 15, IERR = 74,
  INITH = 24, INITS = 24, IPIVOT = 75, IVNEED = 2, LASTIV = 42, LASTV = 44, LMAT = 41, MXFCAL = 16, MXITER = 17,
  NEXTV = 46, NFCALL = 5, NFCOV = 51, NFGCAL = 6, NGCOV = 52, NITER = 30, NVDFLT = 49, NVSAVE = 8, OUTLEV = 18,
  PARPRT = 19, PARSAV = 48, PERM = 57, PRUNIT = 20, QRTYP = 79, RDREQ = 56, RMAT = 77, SOLPRT = 21, STATPR = 22,
  TOOBIG = 1, VNEED = 3, VSAVE = 59, X0PRT = 23
};

void attribute_hidden S_Rf_divset(int algorithm, int *integers, int integer_count, int real_count, double *reals);
void attribute_hidden S_nlsb_iterate(double *, double *, double *, int *, int, int, int, int, int, double *, double *,
                                     double *, double *);
void attribute_hidden S_nlminb_iterate(double *, double *, double, double *, double *, int *, int, int, int, double *,
                                       double *);
void attribute_hidden S_rcont2(int, int, const int *, const int *, int, const double *, int *, int *);

static inline int S_v_length(int algorithm, int n) {
  return algorithm == OPT ? 105 + n * (2 * n + 20) : 130 + n * (n + 27) / 2;
}
static inline int S_iv_length(int algorithm, int n) { return algorithm == OPT ? 82 + 4 * n : 78 + 3 * n; }

#ifdef __cplusplus
}
#endif

#endif
