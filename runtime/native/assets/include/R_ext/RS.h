/* Checked allocation, and the names of Fortran routines. */
#ifndef R_RS_H
#define R_RS_H

#ifdef __cplusplus
#include <cstring>
#endif
#include <stddef.h>
#include <string.h>
#include <Rconfig.h>
#include <R_ext/Memory.h>

#ifdef __cplusplus
extern "C" {
#endif

void *R_chk_calloc(size_t count, size_t size);
void *R_chk_realloc(void *block, size_t size);
void R_chk_free(void *block);
void *R_chk_memcpy(void *to, const void *from, size_t bytes), *R_chk_memset(void *block, int value, size_t bytes);

#define R_Calloc(count, type) ((type *) R_chk_calloc((size_t) (count), sizeof(type)))
#define R_Realloc(block, count, type) ((type *) R_chk_realloc((void *) (block), (size_t) (count) * sizeof(type)))
#define R_Free(block) (R_chk_free((void *) (block)), (block) = NULL)
#define Memcpy(to, from, count) memcpy(to, from, (size_t) (count) * sizeof(*(to)))
#define Memzero(block, count) memset(block, 0, (size_t) (count) * sizeof(*(block)))
#define CallocCharBuf(length) ((char *) R_chk_calloc((size_t) (length) + 1, 1))

#define F77_CALL(name) name##_
#define F77_NAME(name) F77_CALL(name)
#define F77_SUB(name) F77_CALL(name)
#define F77_COM(name) F77_CALL(name)
#define F77_COMDECL(name) F77_CALL(name)

#ifdef __cplusplus
}
#endif

#endif
