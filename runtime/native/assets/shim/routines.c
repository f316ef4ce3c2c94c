/* Registered routines. A DllInfo is the number by which the runtime knows a library. */

static void register_routine(DllInfo *library, int interface, const char *name, DL_FUNC address, int arguments) {
  numbers[0] = interface;
  numbers[1] = arguments;
  ask(OP_registerRoutine, (intptr_t) library, id_of(Rf_mkChar(name)), id_of(R_MakeExternalPtrFn(address, NIL, NIL)));
}

int R_registerRoutines(DllInfo *library, const R_CMethodDef *const c, const R_CallMethodDef *const call,
                       const R_FortranMethodDef *const fortran, const R_ExternalMethodDef *const external) {
  if (library == NULL) Rf_error("R_RegisterRoutines called with invalid DllInfo object.");
  R_useDynamicSymbols(library, TRUE);
  R_forceSymbols(library, FALSE);
#define REGISTER_ALL(interface, table) \
  for (int i = 0; table != NULL && table[i].name != NULL; i++) { \
    register_routine(library, interface, table[i].name, table[i].fun, table[i].numArgs); \
  }
  REGISTER_ALL(0, c)
  REGISTER_ALL(1, call)
  REGISTER_ALL(2, fortran)
  REGISTER_ALL(3, external)
  return 1;
}

Rboolean R_useDynamicSymbols(DllInfo *library, Rboolean value) {
  return ask(OP_setLookup, (intptr_t) library, 0, value);
}
Rboolean R_forceSymbols(DllInfo *library, Rboolean value) { return ask(OP_setLookup, (intptr_t) library, 1, value); }

DL_FUNC R_FindSymbol(const char *name, const char *package, R_RegisteredNativeSymbol *symbol) {
  SEXP found = ask_about(OP_findRoutine, Rf_mkChar(name), Rf_mkChar(package), NULL);
  return found == NIL ? NULL : R_ExternalPtrAddrFn(found);
}

typedef struct Callable {
  struct Callable *earlier;
  SEXP package, name;
  DL_FUNC routine;
} Callable;

static Callable *latest_callable;

void R_RegisterCCallable(const char *package, const char *name, DL_FUNC routine) {
  Callable *callable = R_Calloc(1, Callable);
  *callable = (Callable) {latest_callable, Rf_install(package), Rf_install(name), routine};
  latest_callable = callable;
}

DL_FUNC R_GetCCallable(const char *package, const char *name) {
  SEXP owner = Rf_install(package), wanted = Rf_install(name);
  for (Callable *callable = latest_callable; callable != NULL; callable = callable->earlier) {
    if (callable->package == owner && callable->name == wanted) return callable->routine;
  }
  Rf_error("function '%s' not provided by package '%s'", name, package);
}
