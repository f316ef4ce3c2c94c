/* Environments, which live in the runtime alone. */

static SEXP environment(SEXP env, const char *caller) {
  if (UNLIKELY(env->type != ENVSXP)) {
    if (env == NIL) Rf_error("use of NULL environment is defunct");
    if (env->type == S4SXP && stored_attribute(env, Rf_install(".xData"))->type == ENVSXP) {
      return stored_attribute(env, Rf_install(".xData"));
    }
    Rf_error("argument to '%s' is not an environment", caller);
  }
  return env;
}

SEXP R_NewEnv(SEXP parent, int hashed, int size) {
  return node_at(ask(OP_newEnvironment, id_of(environment(parent, "R_NewEnv")), !hashed ? 0 : size > 0 ? size : 29, 0));
}

SEXP R_NewHashedEnv(SEXP parent, SEXP size) { return R_NewEnv(parent, TRUE, Rf_asInteger(size)); }

SEXP Rf_NewEnvironment(SEXP names, SEXP values, SEXP parent) {
  SEXP env = R_NewEnv(parent, FALSE, 0);
  for (; values != NIL; values = CDR(values), names = CDR(names)) {
    Rf_defineVar(names != NIL ? TAG(names) : TAG(values), CAR(values), env);
  }
  return env;
}

/* The node keeps the parent in `car`, which the runtime resets when the parent changes. */
SEXP ENCLOS(SEXP env) {
  env = environment(env, "ENCLOS");
  if (env->car == NIL) env->car = ask_about(OP_parentOf, env, NULL, NULL);
  return env->car;
}

void SET_ENCLOS(SEXP env, SEXP parent) { ask_about(OP_setParent, env, environment(parent, "SET_ENCLOS"), NULL); }

/* Every environment looks unhashed. */
SEXP HASHTAB(SEXP env) { return NIL; }

void SET_HASHTAB(SEXP env, SEXP table) {
  for (int i = 0; i < Rf_length(table); i++) SET_FRAME(env, VECTOR_ELT(table, i));
}

SEXP FRAME(SEXP env) {
  SEXP names = R_lsInternal3(env, TRUE, FALSE), frame = NIL;
  for (int i = LENGTH(names) - 1; i >= 0; i--) {
    SEXP symbol = Rf_installChar(STRING_ELT(names, i));
    frame = Rf_cons(Rf_findVarInFrame(env, symbol), frame);
    frame->tag = symbol;
  }
  return frame;
}

void SET_FRAME(SEXP env, SEXP frame) {
  for (; frame != NIL; frame = CDR(frame)) Rf_defineVar(TAG(frame), CAR(frame), env);
}

enum { FRAME_LOCK_BIT = 1 << 14 };
int ENVFLAGS(SEXP env) { return R_EnvironmentIsLocked(env) ? FRAME_LOCK_BIT : 0; }
void SET_ENVFLAGS(SEXP env, int flags) { ask(OP_setLocked, id_of(env), (flags & FRAME_LOCK_BIT) != 0, 0); }

SEXP Rf_findVar(SEXP symbol, SEXP env) { return ask_about(OP_findVariable, environment(env, "findVar"), symbol, NULL); }
SEXP Rf_findFun(SEXP symbol, SEXP env) { return ask_about(OP_findFunction, environment(env, "findFun"), symbol, NULL); }

SEXP Rf_findVarInFrame(SEXP env, SEXP symbol) {
  return ask_about(OP_readVariable, environment(env, "findVarInFrame"), symbol, NULL);
}

SEXP Rf_findVarInFrame3(SEXP env, SEXP symbol, Rboolean get) { return Rf_findVarInFrame(env, symbol); }

enum { BINDING_EXISTS = 1, BINDING_LOCKED = 2, BINDING_ACTIVE = 4 };

static int binding_state(SEXP symbol, SEXP env) {
  if (symbol->type != SYMSXP) Rf_error("not a symbol");
  return ask(OP_bindingState, id_of(environment(env, "exists")), id_of(symbol), 0);
}

static Rboolean binding_is(int state, SEXP symbol, SEXP env) {
  int actual = binding_state(symbol, env);
  if (!(actual & BINDING_EXISTS)) Rf_error("no binding for \"%s\"", CHAR(PRINTNAME(symbol)));
  return (actual & state) != 0;
}

Rboolean R_existsVarInFrame(SEXP env, SEXP symbol) { return binding_state(symbol, env) & BINDING_EXISTS; }
Rboolean R_BindingIsLocked(SEXP symbol, SEXP env) { return binding_is(BINDING_LOCKED, symbol, env); }
Rboolean R_BindingIsActive(SEXP symbol, SEXP env) { return binding_is(BINDING_ACTIVE, symbol, env); }

void Rf_defineVar(SEXP symbol, SEXP value, SEXP env) {
  if (env == R_EmptyEnv) Rf_error("cannot assign values in the empty environment");
  ask_about(OP_writeVariable, environment(env, "defineVar"), symbol, captured(value));
}

void Rf_setVar(SEXP symbol, SEXP value, SEXP env) {
  while (env != R_EmptyEnv && !R_existsVarInFrame(env, symbol)) env = ENCLOS(env);
  Rf_defineVar(symbol, value, env == R_EmptyEnv ? R_GlobalEnv : env);
}

void Rf_gsetVar(SEXP symbol, SEXP value, SEXP env) { Rf_defineVar(symbol, value, R_BaseEnv); }
void R_removeVarFromFrame(SEXP symbol, SEXP env) { Rf_defineVar(symbol, R_UnboundValue, env); }
SEXP R_lsInternal(SEXP env, Rboolean all) { return R_lsInternal3(env, all, TRUE); }

SEXP R_lsInternal3(SEXP env, Rboolean all, Rboolean sorted) {
  return call_r(".variableNames", 3, environment(env, "ls"), Rf_ScalarLogical(all), Rf_ScalarLogical(sorted));
}

void R_LockEnvironment(SEXP env, Rboolean bindings) { call_r("lockEnvironment", 2, env, Rf_ScalarLogical(bindings)); }
void R_LockBinding(SEXP symbol, SEXP env) { call_r("lockBinding", 2, symbol, env); }
void R_unLockBinding(SEXP symbol, SEXP env) { call_r("unlockBinding", 2, symbol, env); }
void R_MakeActiveBinding(SEXP symbol, SEXP function, SEXP env) {
  call_r("makeActiveBinding", 3, symbol, function, env);
}
Rboolean R_EnvironmentIsLocked(SEXP env) { return Rf_asLogical(call_r("environmentIsLocked", 1, env)); }
SEXP R_ActiveBindingFunction(SEXP symbol, SEXP env) { return call_r("activeBindingFunction", 2, symbol, env); }
SEXP R_FindNamespace(SEXP name) { return call_r("getNamespace", 1, name); }
SEXP R_FindPackageEnv(SEXP name) { return call_r("findPackageEnv", 1, name); }
SEXP Rf_topenv(SEXP target, SEXP env) { return call_r("topenv", 2, env, target); }
SEXP R_GetCurrentEnv(void) { return ask_about(OP_currentEnvironment, NULL, NULL, NULL); }

SEXP R_NamespaceEnvSpec(SEXP env) {
  if (env == R_BaseNamespace) return Rf_mkString("base");
  SEXP info = env->type == ENVSXP ? Rf_findVarInFrame(env, R_NamespaceEnvSymbol) : NIL;
  SEXP spec = info->type == ENVSXP ? Rf_findVarInFrame(info, R_SpecSymbol) : NIL;
  return spec->type == STRSXP ? spec : NIL;
}

SEXP R_PackageEnvName(SEXP env) {
  SEXP name = env->type == ENVSXP ? stored_attribute(env, R_NameSymbol) : NIL;
  return Rf_isValidString(name) && strncmp(CHAR(STRING_ELT(name, 0)), "package:", 8) == 0 ? name : NIL;
}

Rboolean R_IsNamespaceEnv(SEXP env) { return R_NamespaceEnvSpec(env) != NIL; }
Rboolean R_IsPackageEnv(SEXP env) { return R_PackageEnvName(env) != NIL; }

SEXP Rf_GetOption1(SEXP name) { return ask_about(OP_option, name, NULL, NULL); }
SEXP Rf_GetOption(SEXP name, SEXP env) { return Rf_GetOption1(name); }
int Rf_GetOptionDigits(void) { return Rf_asInteger(Rf_GetOption1(Rf_install("digits"))); }
int Rf_GetOptionWidth(void) { return Rf_asInteger(Rf_GetOption1(Rf_install("width"))); }

SEXP R_ParentEnv(SEXP env) { return ENCLOS(env); }
SEXP R_getRegisteredNamespace(const char *name) {
  return R_getVarEx(Rf_install(name), R_NamespaceRegistry, FALSE, NIL);
}
