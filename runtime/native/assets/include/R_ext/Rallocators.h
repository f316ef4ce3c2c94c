/* Custom allocators for allocVector3(), which rinst refuses. */
#ifndef RINST_R_EXT_RALLOCATORS_H
#define RINST_R_EXT_RALLOCATORS_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifndef R_ALLOCATOR_TYPE
#define R_ALLOCATOR_TYPE
typedef struct R_allocator R_allocator_t;
#endif

typedef void *(*custom_alloc_t)(R_allocator_t *allocator, size_t bytes);
typedef void (*custom_free_t)(R_allocator_t *allocator, void *block);

struct R_allocator {
  custom_alloc_t mem_alloc;
  custom_free_t mem_free;
  void *res, *data;
};

#ifdef __cplusplus
}
#endif

#endif
