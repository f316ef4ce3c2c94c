/* Registering a package's routines. */
#ifndef RINST_R_EXT_RDYNLOAD_H
#define RINST_R_EXT_RDYNLOAD_H

#include <R_ext/Boolean.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef void *(*DL_FUNC)(void);
typedef unsigned int R_NativePrimitiveArgType;
typedef struct _DllInfo DllInfo;
#define SINGLESXP 302

typedef struct {
  const char *name;
  DL_FUNC fun;
  int numArgs;
  R_NativePrimitiveArgType *types;
} R_CMethodDef;
typedef R_CMethodDef R_FortranMethodDef;

typedef struct {
  const char *name;
  DL_FUNC fun;
  int numArgs;
} R_CallMethodDef;
typedef R_CallMethodDef R_ExternalMethodDef;

typedef struct Rf_RegisteredNativeSymbol R_RegisteredNativeSymbol;

int R_registerRoutines(DllInfo *library, const R_CMethodDef *const c, const R_CallMethodDef *const call,
                       const R_FortranMethodDef *const fortran, const R_ExternalMethodDef *const external);
Rboolean R_useDynamicSymbols(DllInfo *library, Rboolean value);
Rboolean R_forceSymbols(DllInfo *library, Rboolean value);
DL_FUNC R_FindSymbol(const char *name, const char *package, R_RegisteredNativeSymbol *symbol);
void R_RegisterCCallable(const char *package, const char *name, DL_FUNC routine);
DL_FUNC R_GetCCallable(const char *package, const char *name);
DllInfo *R_getDllInfo(const char *path), *R_getEmbeddingDllInfo(void);

#ifdef __cplusplus
}
#endif

#endif
