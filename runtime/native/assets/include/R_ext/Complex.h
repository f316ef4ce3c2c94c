/* An element of a complex vector. */
#ifndef RINST_R_EXT_COMPLEX_H
#define RINST_R_EXT_COMPLEX_H

#if defined(R_LEGACY_RCOMPLEX) || defined(__cplusplus)
typedef struct {
  double r, i;
} Rcomplex;
#else
typedef union {
  __extension__ struct {
    double r, i;
  };
  double _Complex private_data_c;
} Rcomplex;
#endif

#endif
