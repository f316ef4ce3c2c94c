/* Reading a variable or an element of `...`, with or without forcing it. */

SEXP R_getVarEx(SEXP symbol, SEXP env, Rboolean inherits, SEXP fallback) {
  if (symbol->type != SYMSXP) Rf_error("first argument to '%s' must be a symbol", __func__);
  if (env->type != ENVSXP) Rf_error("second argument to '%s' must be an environment", __func__);
  SEXP value = node_at(ask(OP_getVariable, id_of(env), id_of(symbol), inherits));
  return value == R_UnboundValue ? fallback : value;
}

SEXP R_getVar(SEXP symbol, SEXP env, Rboolean inherits) {
  SEXP value = R_getVarEx(symbol, env, inherits, R_UnboundValue);
  if (value == R_UnboundValue) Rf_error("object '%s' not found", CHAR(PRINTNAME(symbol)));
  return value;
}

SEXP R_envSymbols(SEXP env) {
  SEXP names = R_lsInternal3(env, TRUE, FALSE), symbols = Rf_allocVector(VECSXP, XLENGTH(names));
  for (int i = 0; i < LENGTH(names); i++) SET_VECTOR_ELT(symbols, i, Rf_installChar(STRING_ELT(names, i)));
  return symbols;
}

Rboolean R_HasFancyBindings(SEXP env) {
  SEXP symbols = R_envSymbols(env);
  for (int i = 0; i < LENGTH(symbols); i++) {
    if (binding_state(VECTOR_ELT(symbols, i), env) != BINDING_EXISTS) return TRUE;
  }
  return R_EnvironmentIsLocked(env);
}

/* The values of R_BindingType_t. R_DotType_t counts from KIND_VALUE. */
enum { KIND_UNBOUND, KIND_VALUE, KIND_MISSING, KIND_DELAYED, KIND_FORCED, KIND_ACTIVE };

static int get_kind(SEXP binding) {
  if (binding->type == PROMSXP) return PRVALUE(binding) == R_UnboundValue ? KIND_DELAYED : KIND_FORCED;
  return binding == R_UnboundValue ? KIND_UNBOUND : binding == R_MissingArg ? KIND_MISSING : KIND_VALUE;
}

int R_GetBindingType(SEXP symbol, SEXP env) {
  return binding_state(symbol, env) & BINDING_ACTIVE ? KIND_ACTIVE : get_kind(Rf_findVarInFrame(env, symbol));
}

static SEXP require_promise(SEXP binding, int kind) {
  if (get_kind(binding) != kind) Rf_error("not a %s binding", kind == KIND_DELAYED ? "delayed" : "forced");
  return binding;
}

SEXP R_DelayedBindingExpression(SEXP symbol, SEXP env) {
  return PRCODE(require_promise(Rf_findVarInFrame(env, symbol), KIND_DELAYED));
}

SEXP R_DelayedBindingEnvironment(SEXP symbol, SEXP env) {
  return PRENV(require_promise(Rf_findVarInFrame(env, symbol), KIND_DELAYED));
}

SEXP R_ForcedBindingExpression(SEXP symbol, SEXP env) {
  return PRCODE(require_promise(Rf_findVarInFrame(env, symbol), KIND_FORCED));
}

static SEXP new_promise(SEXP expression, SEXP env, SEXP value) {
  SEXP promise = new_node(PROMSXP);
  promise->car = captured(value), promise->cdr = captured(expression), promise->tag = env;
  return promise;
}

void R_MakeDelayedBinding(SEXP symbol, SEXP expression, SEXP evaluation_env, SEXP env) {
  Rf_defineVar(symbol, new_promise(expression, environment(evaluation_env, __func__), R_UnboundValue), env);
}

void R_MakeForcedBinding(SEXP symbol, SEXP expression, SEXP value, SEXP env) {
  Rf_defineVar(symbol, new_promise(expression, NIL, value), env);
}

void R_MakeMissingBinding(SEXP symbol, SEXP env) { Rf_defineVar(symbol, R_MissingArg, env); }

Rboolean R_DotsExist(SEXP env) {
  SEXP dots = Rf_findVarInFrame(env, R_DotsSymbol);
  return dots == R_MissingArg || dots->type == DOTSXP;
}

SEXP R_findDotsEnv(SEXP env) {
  while (env != R_EmptyEnv && !R_DotsExist(env)) env = ENCLOS(env);
  return env;
}

static SEXP get_dots(SEXP env) {
  SEXP dots = Rf_findVarInFrame(env, R_DotsSymbol);
  if (dots == R_UnboundValue) Rf_error("incorrect context: the current call has no '...' to look in");
  return dots->type == DOTSXP ? dots : NIL;
}

static SEXP get_dot(int one_based_index, SEXP env) {
  if (one_based_index < 1) Rf_error("indexing '...' with non-positive index %d", one_based_index);
  SEXP cell = get_dots(env);
  for (int i = 1; i < one_based_index; i++) cell = CDR(cell);
  if (cell != NIL) return CAR(cell);
  Rf_error("the ... list contains fewer than %d element%s", one_based_index, one_based_index == 1 ? "" : "s");
}

int R_DotsLength(SEXP env) { return Rf_length(get_dots(env)); }
SEXP R_DotsNames(SEXP env) { return tags_as_names(get_dots(env)); }
int R_GetDotType(int index, SEXP env) { return get_kind(get_dot(index, env)) - KIND_VALUE; }
SEXP R_DotsElt(int index, SEXP env) { return Rf_eval(get_dot(index, env), env); }
SEXP R_DotDelayedExpression(int index, SEXP env) { return PRCODE(require_promise(get_dot(index, env), KIND_DELAYED)); }
SEXP R_DotDelayedEnvironment(int index, SEXP env) { return PRENV(require_promise(get_dot(index, env), KIND_DELAYED)); }
SEXP R_DotForcedExpression(int index, SEXP env) { return PRCODE(require_promise(get_dot(index, env), KIND_FORCED)); }
