/* Memory that is not an R object: R_alloc's, which the end of the foreign call frees, and R_Calloc's. */

typedef struct Scratch {
  struct Scratch *earlier;
  _Alignas(16) char bytes[];
} Scratch;

static Scratch *latest_scratch;

void *vmaxget(void) { return latest_scratch; }

void vmaxset(const void *mark) {
  while (latest_scratch != NULL && latest_scratch != mark) {
    Scratch *earlier = latest_scratch->earlier;
    free(latest_scratch);
    latest_scratch = earlier;
  }
}

char *R_alloc(size_t count, int size) {
  double bytes = (double) count * size;
  if (bytes <= 0) return NULL;
  if (bytes > R_XLEN_T_MAX) Rf_error("cannot allocate memory block of size %0.f Tb", bytes / 0x1p40);
  if (tracing) {
    numbers[0] = bytes;
    ask(OP_countScratch, 0, 0, 0);
  }
  Scratch *block = checked(malloc(sizeof *block + count * size + 1), count * size);
  block->earlier = latest_scratch;
  latest_scratch = block;
  return block->bytes;
}

long double *R_allocLD(size_t count) { return (long double *) R_alloc(count, sizeof(long double)); }

char *S_alloc(long count, int size) {
  char *block = R_alloc(count, size);
  return block == NULL ? NULL : memset(block, 0, count * size);
}

char *S_realloc(char *block, long count, long old_count, int size) {
  return count <= old_count ? block : memcpy(S_alloc(count, size), block, old_count * size);
}

char *Rf_acopy_string(const char *text) { return strcpy(R_alloc(strlen(text) + 1, 1), text); }

void *R_chk_calloc(size_t count, size_t size) {
  void *block = calloc(count, size);
  if (block == NULL) Rf_error("'R_Calloc' could not allocate memory (%.0f of %u bytes)", (double) count, (int) size);
  return block;
}

void *R_chk_realloc(void *block, size_t size) {
  block = block == NULL ? calloc(size, 1) : realloc(block, size);
  if (block == NULL) Rf_error("'R_Realloc' could not re-allocate memory (%.0f bytes)", (double) size);
  return block;
}

void R_chk_free(void *block) { free(block); }
void *R_malloc_gc(size_t size) { return malloc(size); }
void *R_calloc_gc(size_t count, size_t size) { return calloc(count, size); }
void *R_realloc_gc(void *block, size_t size) { return realloc(block, size); }
void *R_chk_memcpy(void *to, const void *from, size_t bytes) { return bytes > 0 ? memcpy(to, from, bytes) : to; }
void *R_chk_memset(void *block, int value, size_t bytes) { return bytes > 0 ? memset(block, value, bytes) : block; }
