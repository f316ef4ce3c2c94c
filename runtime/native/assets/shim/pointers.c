/* External pointers, finalizers and weak references. */

SEXP R_MakeExternalPtr(void *address, SEXP tag, SEXP kept) {
  if (tracing) ask(OP_countAllocation, EXTPTRSXP, 1, 0);
  SEXP x = new_node(EXTPTRSXP);
  x->data = address;
  x->tag = captured(tag);
  x->car = captured(kept);
  return x;
}

static SEXP external_pointer(SEXP x, const char *caller) {
  if (UNLIKELY(x->type != EXTPTRSXP)) {
    Rf_error("%s: argument of type %s is not an external pointer", caller, Rf_type2char(x->type));
  }
  return x;
}

void *R_ExternalPtrAddr(SEXP x) { return external_pointer(x, __func__)->data; }
SEXP R_ExternalPtrTag(SEXP x) { return external_pointer(x, __func__)->tag; }
SEXP R_ExternalPtrProtected(SEXP x) { return external_pointer(x, __func__)->car; }
void R_SetExternalPtrAddr(SEXP x, void *address) { writable_cell(external_pointer(x, __func__))->data = address; }
void R_SetExternalPtrTag(SEXP x, SEXP tag) { SET_TAG(external_pointer(x, __func__), tag); }
void R_SetExternalPtrProtected(SEXP x, SEXP kept) { SETCAR(external_pointer(x, __func__), kept); }
void R_ClearExternalPtr(SEXP x) { R_SetExternalPtrAddr(x, NULL); }
SEXP R_MakeExternalPtrFn(DL_FUNC address, SEXP tag, SEXP kept) { return R_MakeExternalPtr(address, tag, kept); }
DL_FUNC R_ExternalPtrAddrFn(SEXP x) { return R_ExternalPtrAddr(x); }
void *EXTPTR_PTR(SEXP x) { return R_ExternalPtrAddr(x); }
SEXP EXTPTR_TAG(SEXP x) { return R_ExternalPtrTag(x); }
SEXP EXTPTR_PROT(SEXP x) { return R_ExternalPtrProtected(x); }

static SEXP run_finalizer(SEXP x, void *finalizer) {
  ((R_CFinalizer_t) finalizer)(x);
  return NIL;
}

void R_RegisterFinalizerEx(SEXP x, SEXP finalizer, Rboolean at_exit) {
  R_MakeWeakRef(x, NIL, finalizer, at_exit);
}

void R_RegisterCFinalizerEx(SEXP x, R_CFinalizer_t finalizer, Rboolean at_exit) {
  R_RegisterFinalizerEx(x, as_r_function(run_finalizer, finalizer), at_exit);
}

void R_RegisterFinalizer(SEXP x, SEXP finalizer) { R_RegisterFinalizerEx(x, finalizer, FALSE); }
void R_RegisterCFinalizer(SEXP x, R_CFinalizer_t finalizer) { R_RegisterCFinalizerEx(x, finalizer, FALSE); }
void R_RunPendingFinalizers(void) { ask(OP_runPendingFinalizers, 0, 0, 0); }
void R_RunExitFinalizers(void) { ask(OP_runExitFinalizers, 0, 0, 0); }

SEXP R_MakeWeakRef(SEXP key, SEXP value, SEXP finalizer, Rboolean at_exit) {
  if (!has_type(key, BIT(NILSXP) | BIT(ENVSXP) | BIT(EXTPTRSXP)))
    Rf_error("can only weakly reference/finalize reference objects");
  if (finalizer != NIL && !Rf_isFunction(finalizer)) Rf_error("finalizer must be a function or NULL");
  return ask_about(OP_newWeakReference, key, value, Rf_list2(finalizer, Rf_ScalarLogical(at_exit)));
}

SEXP R_MakeWeakRefC(SEXP key, SEXP value, R_CFinalizer_t finalizer, Rboolean at_exit) {
  return R_MakeWeakRef(key, value, finalizer == NULL ? NIL : as_r_function(run_finalizer, finalizer), at_exit);
}

static SEXP weak_reference(SEXP x) {
  if (x->type != WEAKREFSXP) Rf_error("not a weak reference");
  return x;
}

SEXP R_WeakRefKey(SEXP x) { return weak_reference(x)->car; }
SEXP R_WeakRefValue(SEXP x) { return weak_reference(x)->cdr; }

void R_RunWeakRefFinalizer(SEXP x) {
  if (R_WeakRefKey(x) != NIL) ask_about(OP_finalizeWeakReference, x, NULL, NULL);
}
