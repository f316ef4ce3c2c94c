/*
 * Messages, errors and unwinding. R leaves through a JavaScript exception, which cannot cross C: the runtime keeps it,
 * C jumps to its innermost landing, and the runtime throws it again once C has returned.
 */

static NORET void unwind(void) {
  if (landing == NULL) {
    fputs("Error: native code raised an R error outside any call from R\n", stderr);
    exit(1);
  }
  _longjmp(landing->target, 1);
}

/* Says whether `body` returned, as opposed to being left by an error or a jump. */
__attribute__((noinline)) static int completes(SEXP (*body)(void *), void *data, SEXP *result, int is_from_runtime) {
  Landing here;
  here.outer = landing;
  here.protected_count = protected_nodes.count;
  here.stack_start = here.stack_end = get_stack_pointer();
  __builtin_unwind_init();
  if (!is_from_runtime && landing != NULL) landing->stack_end = here.stack_start;
  if (_setjmp(here.target) != 0) {
    landing = here.outer;
    protected_nodes.count = here.protected_count;
    return 0;
  }
  landing = &here;
  *result = body(data);
  landing = here.outer;
  return 1;
}

static SEXP formatted(const char *format, va_list args) {
  char *text;
  int bytes = vasprintf(&text, format, args);
  SEXP string = intern(bytes < 0 ? format : text, bytes < 0 ? strlen(format) : strlen(text), CE_NATIVE);
  if (bytes >= 0) free(text);
  return string;
}

#define FORMATTED(text, format) \
  va_list args; \
  va_start(args, format); \
  SEXP text = formatted(format, args); \
  va_end(args)

/* Another thread writes to the process's stream, past any sink. */
static void print_formatted(int is_message, const char *format, va_list args) {
  if (can_call_runtime()) ask(OP_print, id_of(formatted(format, args)), is_message, 0);
  else vdprintf(is_message ? STDERR_FILENO : STDOUT_FILENO, format, args);
}

void Rvprintf(const char *format, va_list args) { print_formatted(0, format, args); }
void REvprintf(const char *format, va_list args) { print_formatted(1, format, args); }

#define PRINT_FUNCTION(name, is_message) \
  void name(const char *format, ...) { \
    va_list args; \
    va_start(args, format); \
    print_formatted(is_message, format, args); \
    va_end(args); \
  }
PRINT_FUNCTION(Rprintf, 0)
PRINT_FUNCTION(REprintf, 1)

void R_WriteConsole(const char *text, int bytes) { Rprintf("%.*s", bytes, text); }
void R_WriteConsoleEx(const char *text, int bytes, int is_error) {
  (is_error ? REprintf : Rprintf)("%.*s", bytes, text);
}
void R_ShowMessage(const char *text) { REprintf("%s\n", text); }
void R_FlushConsole(void) { /* The runtime flushes before C continues. */ }
void R_Busy(int busy) { /* Only a graphical front end shows this. */ }
void Rf_PrintValue(SEXP x) { ask_about(OP_printValue, x->type == CHARSXP ? Rf_ScalarString(x) : x, NULL, NULL); }

void Rf_error(const char *format, ...) {
  FORMATTED(text, format);
  ask_about(OP_error, text, NULL, NULL);
  abort();
}

void Rf_errorcall(SEXP call, const char *format, ...) {
  FORMATTED(text, format);
  ask_about(OP_error, text, call, NULL);
  abort();
}

void Rf_warning(const char *format, ...) {
  FORMATTED(text, format);
  ask_about(OP_warning, text, NULL, NULL);
}

void Rf_warningcall(SEXP call, const char *format, ...) {
  FORMATTED(text, format);
  ask_about(OP_warning, text, call, NULL);
}

void Rf_warningcall_immediate(SEXP call, const char *format, ...) {
  FORMATTED(text, format);
  call_r(".warnImmediately", 2, Rf_ScalarString(text), call);
}

void UNIMPLEMENTED(const char *what) { Rf_error("unimplemented feature in %s", what); }

/* What the stand-ins for the rest of R's entry points call. */
void rinst_missing_entry_point(const char *name) {
  Rf_error("the C entry point '%s' is not implemented in rinst", name);
}

void rexit_(const char *text, size_t bytes) { Rf_error("%.*s", (int) bytes, text); }
void rwarn_(const char *text, size_t bytes) { Rf_warning("%.*s", (int) bytes, text); }
void rexitc_(const char *text, int *bytes) { rexit_(text, *bytes); }
void rwarnc_(const char *text, int *bytes) { rwarn_(text, *bytes); }

void xerbla_(const char *routine, int *position, size_t bytes) {
  Rf_error("BLAS/LAPACK routine '%-6.*s' gave error code %d", (int) (bytes > 6 ? 6 : bytes), routine, -*position);
}

void labelpr_(const char *label, int *count, size_t bytes) {
  if (*count != 0) Rprintf("%.*s\n", *count < 0 ? (int) bytes : *count, label);
}

void dblepr_(const char *label, int *count, double *values, int *n, size_t bytes) {
  labelpr_(label, count, bytes);
  if (*n > 0) Rf_PrintValue(real_vector(values, *n));
}

void realpr_(const char *label, int *count, float *values, int *n, size_t bytes) {
  double *doubles = (double *) R_alloc(*n, sizeof(double));
  for (int i = 0; i < *n; i++) doubles[i] = values[i];
  dblepr_(label, count, doubles, n, bytes);
}

void realpr1_(const char *label, int *count, float *value, size_t bytes) {
  realpr_(label, count, value, &(int){1}, bytes);
}

void intpr_(const char *label, int *count, int *values, int *n, size_t bytes) {
  labelpr_(label, count, bytes);
  if (*n > 0) Rf_PrintValue(integer_vector(values, *n));
}

void dblepr1_(const char *label, int *count, double *value, size_t bytes) {
  dblepr_(label, count, value, &(int){1}, bytes);
}
void intpr1_(const char *label, int *count, int *value, size_t bytes) { intpr_(label, count, value, &(int){1}, bytes); }

/* A cell of the body's value and the jump that is waiting to go on. */
SEXP R_MakeUnwindCont(void) { return Rf_cons(NIL, NIL); }

void R_ContinueUnwind(SEXP continuation) {
  ask_about(OP_resumeJump, continuation->cdr, NULL, NULL);
  abort();
}

SEXP R_UnwindProtect(SEXP (*body)(void *), void *data, void (*cleanup)(void *, Rboolean), void *cleanup_data,
                     SEXP continuation) {
  if (continuation == NULL) continuation = R_MakeUnwindCont();
  SEXP result = NIL;
  int jumped = !completes(body, data, &result, FALSE);
  continuation->car = result;
  if (jumped) continuation->cdr = ask_about(OP_suspendJump, NULL, NULL, NULL);
  if (cleanup != NULL) cleanup(cleanup_data, jumped);
  if (jumped) R_ContinueUnwind(continuation);
  return result;
}

typedef struct {
  void (*action)(void *);
  void *data;
} Action;

typedef struct {
  SEXP (*body)(void *);
  void *data;
} Body;

static void run_cleanup(void *cleanup, Rboolean jumped) { ((Action *) cleanup)->action(((Action *) cleanup)->data); }

static SEXP run_action(SEXP unused, void *action) {
  run_cleanup(action, FALSE);
  return NIL;
}

static SEXP run_body(SEXP unused, void *body) { return ((Body *) body)->body(((Body *) body)->data); }

SEXP R_ExecWithCleanup(SEXP (*body)(void *), void *data, void (*cleanup)(void *), void *cleanup_data) {
  return R_UnwindProtect(body, data, run_cleanup, &(Action) {cleanup, cleanup_data}, NULL);
}

static SEXP handler_function(SEXP (*handler)(SEXP, void *), void *data) {
  return handler == NULL ? NIL : as_r_function(handler, data);
}

SEXP R_tryCatch(SEXP (*body)(void *), void *data, SEXP classes, SEXP (*handler)(SEXP, void *), void *handler_data,
                void (*cleanup)(void *), void *cleanup_data) {
  Body attempt = {body, data};
  Action last = {cleanup, cleanup_data};
  return call_r(".tryCatchForC", 4, as_r_function(run_body, &attempt), classes == NULL ? NIL : classes,
                handler_function(handler, handler_data), handler_function(cleanup ? run_action : NULL, &last));
}

SEXP R_tryCatchError(SEXP (*body)(void *), void *data, SEXP (*handler)(SEXP, void *), void *handler_data) {
  return R_tryCatch(body, data, Rf_mkString("error"), handler, handler_data, NULL, NULL);
}

SEXP R_withCallingErrorHandler(SEXP (*body)(void *), void *data, SEXP (*handler)(SEXP, void *), void *handler_data) {
  Body attempt = {body, data};
  return call_r(".withErrorHandlerForC", 2, as_r_function(run_body, &attempt), handler_function(handler, handler_data));
}

Rboolean R_ToplevelExec(void (*body)(void *), void *data) {
  Action action = {body, data};
  SEXP call = Rf_lang1(as_r_function(run_action, &action));
  return R_tryEval(call, R_BaseEnv, NULL) != NULL;
}

static SEXP try_evaluating(SEXP expression, SEXP env, int *failed, int silent) {
  SEXP outcome = call_r(".tryEvalForC", 3, expression, env == NULL ? R_GlobalEnv : env, Rf_ScalarLogical(silent));
  if (failed != NULL) *failed = outcome->type != VECSXP;
  return outcome->type == VECSXP ? VECTOR_ELT(outcome, 0) : NULL;
}

SEXP R_tryEval(SEXP expression, SEXP env, int *failed) { return try_evaluating(expression, env, failed, 0); }
SEXP R_tryEvalSilent(SEXP expression, SEXP env, int *failed) { return try_evaluating(expression, env, failed, 1); }
const char *R_curErrorBuf(void) { return Rf_acopy_string(CHAR(Rf_asChar(call_r("geterrmessage", 0)))); }

void WrongArgCount(const char *what) { Rf_error("incorrect number of arguments to \"%s\"", what); }
