/* Task callbacks, and other services of the session. */

static SEXP run_task_callback(SEXP arguments, void *data) {
  R_ToplevelCallbackEl *callback = data;
  Rboolean succeeded = Rf_asLogical(VECTOR_ELT(arguments, 2)), visible = Rf_asLogical(VECTOR_ELT(arguments, 3));
  return Rf_ScalarLogical(
    callback->cb(VECTOR_ELT(arguments, 0), VECTOR_ELT(arguments, 1), succeeded, visible, callback->data));
}

static void free_task_callback(SEXP owner) {
  R_ToplevelCallbackEl *callback = R_ExternalPtrAddr(owner);
  if (callback->finalizer != NULL) callback->finalizer(callback->data);
  free(callback->name);
  free(callback);
}

R_ToplevelCallbackEl *Rf_addTaskCallback(R_ToplevelCallback action, void *data, void (*finalizer)(void *),
                                         const char *name, int *position) {
  R_ToplevelCallbackEl *callback = R_Calloc(1, R_ToplevelCallbackEl);
  SEXP owner = R_MakeExternalPtr(callback, NIL, NIL);
  SEXP added = call_r(".addTaskCallbackForC", 3, as_r_function(run_task_callback, callback), owner,
                      name == NULL ? NIL : Rf_mkString(name));
  *callback =
    (R_ToplevelCallbackEl){action, data, finalizer, strdup(CHAR(Rf_asChar(Rf_getAttrib(added, R_NamesSymbol))))};
  R_RegisterCFinalizer(owner, free_task_callback);
  if (position != NULL) *position = Rf_asInteger(added) - 1;
  return callback;
}

SEXP R_removeTaskCallback(SEXP id) { return call_r("removeTaskCallback", 1, id); }
SEXP R_getTaskCallbackNames(void) { return call_r("getTaskCallbackNames", 0); }
Rboolean Rf_removeTaskCallbackByName(const char *name) { return Rf_asLogical(R_removeTaskCallback(Rf_mkString(name))); }
Rboolean Rf_removeTaskCallbackByIndex(int index) {
  return Rf_asLogical(R_removeTaskCallback(Rf_ScalarInteger(index + 1)));
}

void Rf_jump_to_toplevel(void) {
  call_r("invokeRestart", 1, Rf_mkString("abort"));
  abort();
}

void Rf_onintrNoResume(void) { Rf_onintr(); }

void R_Suicide(const char *message) {
  REprintf("Fatal error: %s\n", message);
  exit(2);
}

void R_CleanUp(SA_TYPE save, int status, int runs_last) {
  SEXP answer = Rf_mkString(save == SA_SAVE ? "yes" : save == SA_DEFAULT ? "default" : "no");
  call_r("quit", 3, answer, Rf_ScalarInteger(status), Rf_ScalarLogical(runs_last));
}

int R_system(const char *command) { return Rf_asInteger(call_r("system", 1, Rf_mkString(command))); }
FILE *R_fopen(const char *path, const char *mode) { return path == NULL ? NULL : fopen(path, mode); }
Rboolean R_FileExists(const char *path) { return access(R_ExpandFileName(path), F_OK) == 0; }
Rboolean R_has_methods_attached(void) { return Rf_asLogical(call_r("isNamespaceLoaded", 1, Rf_mkString("methods"))); }
SEXP R_ParseString(const char *code) { return call_r("str2lang", 1, Rf_mkString(code)); }

double Rf_currentTime(void) {
  struct timeval now;
  gettimeofday(&now, NULL);
  return now.tv_sec + now.tv_usec / 1e6;
}

SEXP R_GetSrcFilename(SEXP srcref) {
  SEXP file = Rf_getAttrib(srcref, R_SrcfileSymbol);
  SEXP name = file->type == ENVSXP ? R_getVarEx(Rf_install("filename"), file, FALSE, NIL) : NIL;
  return name->type == STRSXP ? name : Rf_mkString("");
}
