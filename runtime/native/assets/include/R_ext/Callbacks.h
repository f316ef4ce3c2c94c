/* Task callbacks, and the types of user-defined environments, which rinst does not have. */
#ifndef RINST_R_EXT_CALLBACKS_H
#define RINST_R_EXT_CALLBACKS_H

#include <Rinternals.h>

typedef Rboolean (*R_ToplevelCallback)(SEXP expression, SEXP value, Rboolean succeeded, Rboolean visible, void *data);

typedef struct _ToplevelCallback {
  R_ToplevelCallback cb;
  void *data;
  void (*finalizer)(void *data);
  char *name;
  struct _ToplevelCallback *next;
  int fresh;
} R_ToplevelCallbackEl;

#ifdef __cplusplus
extern "C" {
#endif

R_ToplevelCallbackEl *Rf_addTaskCallback(R_ToplevelCallback callback, void *data, void (*finalizer)(void *),
                                         const char *name, int *position);
Rboolean Rf_removeTaskCallbackByIndex(int index), Rf_removeTaskCallbackByName(const char *name);
SEXP R_removeTaskCallback(SEXP id);

#ifdef __cplusplus
}
#endif

typedef struct _R_ObjectTable R_ObjectTable;

struct _R_ObjectTable {
  int type;
  char **cachedNames;
  Rboolean active;
  Rboolean (*exists)(const char *const name, Rboolean *cacheable, R_ObjectTable *table);
  SEXP (*get)(const char *const name, Rboolean *cacheable, R_ObjectTable *table);
  int (*remove)(const char *const name, R_ObjectTable *table);
  SEXP (*assign)(const char *const name, SEXP value, R_ObjectTable *table);
  SEXP (*objects)(R_ObjectTable *table);
  Rboolean (*canCache)(const char *const name, R_ObjectTable *table);
  void (*onDetach)(R_ObjectTable *table);
  void (*onAttach)(R_ObjectTable *table);
  void *privateData;
};

#endif
