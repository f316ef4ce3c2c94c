/* Memory that is freed when the foreign call returns. */
#ifndef RINST_R_EXT_MEMORY_H
#define RINST_R_EXT_MEMORY_H

#include <stddef.h>

#define R_SIZE_T size_t

#ifdef __cplusplus
extern "C" {
#endif

void *vmaxget(void);
void vmaxset(const void *mark);
char *R_alloc(size_t count, int size);
long double *R_allocLD(size_t count);
char *S_alloc(long count, int size);
char *S_realloc(char *block, long count, long old_count, int size);

void R_gc(void);
int R_gc_running(void);
void *R_malloc_gc(size_t size);
void *R_calloc_gc(size_t count, size_t size);
void *R_realloc_gc(void *block, size_t size);

#ifdef __cplusplus
}
#endif

#endif
