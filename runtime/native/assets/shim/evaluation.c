/* Running R code from C, and C code from R. */

SEXP Rf_eval(SEXP expression, SEXP env) {
  if (env->type != ENVSXP) {
    Rf_error("'rho' must be an environment not %s: detected in C-level eval", Rf_type2char(env->type));
  }
  if (!has_type(expression, BIT(SYMSXP) | BIT(LANGSXP) | BIT(PROMSXP))) {
    ask(OP_makeVisible, 0, 0, 0);
    return captured(expression);
  }
  collect_if_due();
  compare_exposed(exposures_compared);
  return ask_about(OP_evaluate, expression, env, NULL);
}

SEXP R_forceAndCall(SEXP call, int forced, SEXP env) {
  return node_at(ask(OP_forceAndCall, id_of(call), id_of(env), forced));
}

SEXP Rf_applyClosure(SEXP call, SEXP f, SEXP args, SEXP env, SEXP supplied) {
  if (supplied != NIL && supplied != R_BaseEnv) Rf_error("applyClosure with variables is not implemented in rinst");
  return ask_about(OP_apply, call, Rf_cons(f, args), env);
}

/* Calls a function of R's library on values. */
static SEXP call_r(const char *function, int count, ...) {
  SEXP args = NIL, *link = &args;
  va_list values;
  va_start(values, count);
  for (int i = 0; i < count; i++, link = &(*link)->cdr) {
    *link = new_node(LISTSXP);
    (*link)->car = va_arg(values, SEXP);
  }
  va_end(values);
  return ask_about(OP_callLibrary, Rf_mkChar(function), args, NULL);
}

static SEXP run_c_function(SEXP pointer, SEXP argument) {
  SEXP (*body)(SEXP, void *) = R_ExternalPtrAddr(pointer);
  return body(argument, R_ExternalPtrAddr(R_ExternalPtrProtected(pointer)));
}

/* An R function of one argument that calls `body`. */
static SEXP as_r_function(SEXP (*body)(SEXP, void *), void *data) {
  SEXP runner = R_MakeExternalPtr(run_c_function, Rf_install("native symbol"), NIL);
  return call_r(".functionCallingC", 2, runner, R_MakeExternalPtr(body, NIL, R_MakeExternalPtr(data, NIL, NIL)));
}

SEXP Rf_substitute(SEXP expression, SEXP env) {
  return Rf_eval(Rf_lang3(Rf_install("substitute"), expression, env), R_BaseEnv);
}

SEXP R_ParseVector(SEXP text, int limit, ParseStatus *status, SEXP srcfile) {
  SEXP parsed = call_r(".parseOrStatus", 3, text, Rf_ScalarInteger(limit), srcfile);
  *status = parsed->type == EXPRSXP ? PARSE_OK : Rf_asLogical(parsed) ? PARSE_INCOMPLETE : PARSE_ERROR;
  return *status == PARSE_OK ? parsed : NIL;
}

SEXP R_ParseEvalString(const char *code, SEXP env) {
  return Rf_eval(call_r("str2lang", 1, Rf_mkString(code)), env == NULL ? R_BaseNamespace : env);
}

void R_CheckUserInterrupt(void) {
  /* Packages call this in tight loops, and asking the runtime costs more than the work between two calls. */
  static unsigned calls;
  if (++calls % 64 == 0 && can_call_runtime()) ask(OP_checkInterrupt, 0, 0, 0);
}

void rchkusr_(void) { R_CheckUserInterrupt(); }
void Rf_onintr(void) { ask(OP_interrupt, 0, 0, 0); }

/* V8 has its own limit, which leaves room for C frames; this one is for recursion within C. */
void R_CheckStack2(size_t extra) {
  char here;
  uintptr_t used = (uintptr_t) (stack_base - &here) + extra;
  if (used > R_CStackLimit && is_r_thread())
    Rf_errorcall(NIL, "C stack usage  %lu is too close to the limit", (unsigned long) used);
}

void R_CheckStack(void) { R_CheckStack2(0); }

SEXP Rf_match(SEXP table, SEXP x, int no_match) { return call_r("match", 3, x, table, Rf_ScalarInteger(no_match)); }

SEXP Rf_duplicated(SEXP x, Rboolean from_last) {
  return call_r("duplicated.default", 3, x, R_FalseValue, Rf_ScalarLogical(from_last));
}

R_xlen_t Rf_any_duplicated3(SEXP x, SEXP incomparables, Rboolean from_last) {
  return Rf_asReal(call_r("anyDuplicated.default", 3, x, incomparables, Rf_ScalarLogical(from_last)));
}

R_xlen_t Rf_any_duplicated(SEXP x, Rboolean from_last) { return Rf_any_duplicated3(x, R_FalseValue, from_last); }

const char *R_ExpandFileName(const char *path) {
  static char expanded[PATH_MAX];
  if (path[0] != '~') return path;
  snprintf(expanded, sizeof expanded, "%s", CHAR(Rf_asChar(call_r("path.expand", 1, Rf_mkString(path)))));
  return expanded;
}

char *R_tmpnam2(const char *prefix, const char *folder, const char *extension) {
  SEXP place = folder == NULL ? call_r("tempdir", 0) : Rf_mkString(folder);
  SEXP name = call_r("tempfile", 3, Rf_mkString(prefix ? prefix : ""), place, Rf_mkString(extension ? extension : ""));
  return strdup(CHAR(Rf_asChar(name)));
}

char *R_tmpnam(const char *prefix, const char *folder) { return R_tmpnam2(prefix, folder, ""); }
void R_free_tmpnam(char *name) { free(name); }
char *R_HomeDir(void) { return getenv("R_HOME"); }
