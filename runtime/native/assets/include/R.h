/* The part of R's C API that does not involve R objects. */
#ifndef R_R_H
#define R_R_H

#ifndef USING_R
#define USING_R
#endif

#ifdef __cplusplus
#include <climits>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#endif
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <Rconfig.h>
#include <R_ext/Arith.h>
#include <R_ext/Boolean.h>
#include <R_ext/Complex.h>
#include <R_ext/Constants.h>
#include <R_ext/Error.h>
#include <R_ext/Memory.h>
#include <R_ext/Print.h>
#include <R_ext/Random.h>
#include <R_ext/RS.h>
#include <R_ext/Utils.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef double Sfloat;
typedef int Sint;
#define SINT_MAX INT_MAX
#define SINT_MIN INT_MIN

void R_FlushConsole(void);
void R_ProcessEvents(void);

#ifdef __cplusplus
}
#endif

#endif
