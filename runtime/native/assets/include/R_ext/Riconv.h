/* Converting between character encodings. */
#ifndef RINST_R_EXT_RICONV_H
#define RINST_R_EXT_RICONV_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

void *Riconv_open(const char *to, const char *from);
size_t Riconv(void *converter, const char **input, size_t *input_left, char **output, size_t *output_left);
int Riconv_close(void *converter);

#ifdef __cplusplus
}
#endif

#endif
