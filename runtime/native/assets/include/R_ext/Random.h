/* R's random number generator. */
#ifndef RINST_R_EXT_RANDOM_H
#define RINST_R_EXT_RANDOM_H

#include <R_ext/Boolean.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum { ROUNDING, REJECTION } Sampletype;
typedef unsigned int Int32;

void GetRNGstate(void);
void PutRNGstate(void);
double unif_rand(void);
double norm_rand(void);
double exp_rand(void);
double R_unif_index(double limit);
Sampletype R_sample_kind(void);
double *user_unif_rand(void), *user_norm_rand(void);
void user_unif_init(Int32 seed);
int *user_unif_nseed(void), *user_unif_seedloc(void);

#ifdef __cplusplus
}
#endif

#endif
