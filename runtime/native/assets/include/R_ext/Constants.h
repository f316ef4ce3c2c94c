/* Numeric constants. */
#ifndef RINST_R_EXT_CONSTANTS_H
#define RINST_R_EXT_CONSTANTS_H

#include <float.h>

#ifndef M_PI
#define M_PI 3.141592653589793238462643383279502884
#endif


#endif
