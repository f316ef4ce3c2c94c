/* The routines of LINPACK. Written by `deno task record:numeric-headers`. */
#ifndef RINST_R_EXT_LINPACK_H
#define RINST_R_EXT_LINPACK_H

#include <R_ext/BLAS.h>

#ifdef __cplusplus
extern "C" {
#endif

void dpbfa_(double *, int *, int *, int *, int *);
void dpbsl_(double *, int *, int *, int *, double *);
void dpoco_(double *, int *, int *, double *, double *, int *);
void dpodi_(double *, int *, int *, double *, int *);
void dpofa_(double *, int *, int *, int *);
void dposl_(double *, int *, int *, double *);
void dqrdc_(double *, int *, int *, int *, double *, int *, double *, int *);
void dqrsl_(double *, int *, int *, int *, double *, double *, double *, double *, double *, double *, double *, int *, int *);
void dsvdc_(double *, int *, int *, int *, double *, double *, double *, int *, double *, int *, double *, int *, int *);
void dtrco_(double *, int *, int *, double *, double *, int *);
void dtrsl_(double *, int *, int *, double *, int *, int *);
void dchdc_(double *, int *, int *, double *, int *, int *, int *);
void dchdd_(double *, int *, int *, double *, double *, int *, int *, double *, double *, double *, double *, int *);
void dchex_(double *, int *, int *, int *, int *, double *, int *, int *, double *, double *, int *);
void dchud_(double *, int *, int *, double *, double *, int *, int *, double *, double *, double *, double *);
void dgbco_(double *, int *, int *, int *, int *, int *, double *, double *);
void dgbdi_(double *, int *, int *, int *, int *, int *, double *);
void dgbfa_(double *, int *, int *, int *, int *, int *, int *);
void dgbsl_(double *, int *, int *, int *, int *, int *, double *, int *);
void dgeco_(double *, int *, int *, int *, double *, double *);
void dgedi_(double *, int *, int *, int *, double *, double *, int *);
void dgefa_(double *, int *, int *, int *, int *);
void dgesl_(double *, int *, int *, int *, double *, int *);
void dgtsl_(int *, double *, double *, double *, double *, int *);
void dpbco_(double *, int *, int *, int *, double *, double *, int *);
void dpbdi_(double *, int *, int *, int *, double *);
void dppco_(double *, int *, double *, double *, int *);
void dppdi_(double *, int *, double *, int *);
void dppfa_(double *, int *, int *);
void dppsl_(double *, int *, double *);
void dptsl_(int *, double *, double *, double *);
void dsico_(double *, int *, int *, int *, double *, double *);
void dsidi_(double *, int *, int *, int *, double *, int *, double *, int *);
void dsifa_(double *, int *, int *, int *, int *);
void dsisl_(double *, int *, int *, int *, double *);
void dspco_(double *, int *, int *, double *, double *);
void dspdi_(double *, int *, int *, double *, int *, double *, int *);
void dspfa_(double *, int *, int *, int *);
void dspsl_(double *, int *, int *, double *);

#ifdef __cplusplus
}
#endif

#endif
