/* The pixels of an X11 device, which rinst does not have. */
#ifndef RINST_R_EXT_GETX11IMAGE_H
#define RINST_R_EXT_GETX11IMAGE_H

#include <R_ext/Boolean.h>

#ifdef __cplusplus
extern "C" {
#endif

Rboolean R_GetX11Image(int device, void *image, int *width, int *height);

#ifdef __cplusplus
}
#endif

#endif
