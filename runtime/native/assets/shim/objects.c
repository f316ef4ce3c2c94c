/* What every object has: a type, a few bits, and the predicates on them. */

static const char *const type_names[] = {
  [NILSXP] = "NULL", [SYMSXP] = "symbol", [LISTSXP] = "pairlist", [CLOSXP] = "closure", [ENVSXP] = "environment",
  [PROMSXP] = "promise", [LANGSXP] = "language", [SPECIALSXP] = "special", [BUILTINSXP] = "builtin",
  [CHARSXP] = "char", [LGLSXP] = "logical", [INTSXP] = "integer", [REALSXP] = "double", [CPLXSXP] = "complex",
  [STRSXP] = "character", [DOTSXP] = "...", [ANYSXP] = "any", [VECSXP] = "list", [EXPRSXP] = "expression",
  [BCODESXP] = "bytecode", [EXTPTRSXP] = "externalptr", [WEAKREFSXP] = "weakref", [RAWSXP] = "raw", [S4SXP] = "S4",
};

const char *Rf_type2char(SEXPTYPE type) { return type <= S4SXP && type_names[type] ? type_names[type] : "unknown"; }
SEXP Rf_type2str(SEXPTYPE type) { return PRINTNAME(Rf_install(Rf_type2char(type))); }
SEXP Rf_type2rstr(SEXPTYPE type) { return Rf_mkString(Rf_type2char(type)); }

SEXPTYPE Rf_str2type(const char *name) {
  for (SEXPTYPE type = 0; type <= S4SXP; type++) {
    if (type_names[type] != NULL && strcmp(name, type_names[type]) == 0) return type;
  }
  return strcmp(name, "numeric") == 0 ? REALSXP : strcmp(name, "name") == 0 ? SYMSXP : (SEXPTYPE) -1;
}

int TYPEOF(SEXP x) { return x->type; }

void SET_TYPEOF(SEXP x, int type) {
  const uint32_t families[] = {CELL_TYPES, LIST_TYPES, BIT(LGLSXP) | BIT(INTSXP)};
  if (x->type == type) return;
  for (int i = 0; i < 3; i++) {
    if (!has_type(x, families[i]) || !(families[i] >> type & 1)) continue;
    filled(x)->type = type;
    if (i > 0) note_change(x, CONTENT_CHANGED);
    return;
  }
  Rf_error("SET_TYPEOF from '%s' to '%s' is not implemented in rinst", Rf_type2char(x->type), Rf_type2char(type));
}

static void set_flag(SEXP x, uint32_t flag, int on) { x->flags = on ? x->flags | flag : x->flags & ~flag; }

int OBJECT(SEXP x) { return (x->flags & IS_OBJECT) != 0; }
void SET_OBJECT(SEXP x, int on) { set_flag(x, IS_OBJECT, on); }
int IS_S4_OBJECT(SEXP x) { return (x->flags & IS_S4) != 0; }

static void set_s4(SEXP x, int on) {
  if (IS_S4_OBJECT(x) == !!on) return;
  attributes_of(x);
  set_flag(x, IS_S4, on);
  note_change(x, ATTRIBUTES_CHANGED);
}

void SET_S4_OBJECT(SEXP x) { set_s4(x, 1); }
void UNSET_S4_OBJECT(SEXP x) { set_s4(x, 0); }

/* Only a value that C made and has shown to nobody counts as unreferenced. */
int REFCNT(SEXP x) { return x->flags & (CAPTURED | LINKED) ? 2 : 0; }
int MAYBE_SHARED(SEXP x) { return REFCNT(x) > 1; }
int NO_REFERENCES(SEXP x) { return REFCNT(x) == 0; }
int NAMED(SEXP x) { return REFCNT(x); }
void MARK_NOT_MUTABLE(SEXP x) { captured(x); }

void SET_NAMED(SEXP x, int count) {
  if (count > 0) captured(x);
}

int LEVELS(SEXP x) { return x->levels | (x->flags & IS_S4 ? 1 << 4 : 0) | (x->flags & GROWABLE ? 1 << 5 : 0); }
int SETLEVELS(SEXP x, int bits) { return x->levels = bits; }
int RDEBUG(SEXP x) { return x->type == CLOSXP && Rf_asLogical(call_r("isdebugged", 1, x)); }

void SET_RDEBUG(SEXP x, int on) {
  if (x->type == CLOSXP && RDEBUG(x) != !!on) call_r(on ? "debug" : "undebug", 1, x);
}

R_xlen_t Rf_xlength(SEXP x) {
  if (has_type(x, VECTOR_TYPES | BIT(CHARSXP) | BIT(NILSXP))) return XLENGTH(x);
  if (x->type == ENVSXP) return ask(OP_countVariables, id_of(x), 0, 0);
  if (!has_type(x, CELL_TYPES)) return 1;
  R_xlen_t n = 0;
  for (; has_type(x, CELL_TYPES); x = CDR(x)) n++;
  return n;
}

R_len_t Rf_length(SEXP x) { return Rf_xlength(x); }
int Rf_envlength(SEXP env) { return Rf_xlength(env); }

#define TYPE_TEST(name, types) \
  Rboolean name(SEXP x) { return has_type(x, types); }
TYPE_TEST(Rf_isNull, BIT(NILSXP))
TYPE_TEST(Rf_isSymbol, BIT(SYMSXP))
TYPE_TEST(Rf_isLogical, BIT(LGLSXP))
TYPE_TEST(Rf_isReal, BIT(REALSXP))
TYPE_TEST(Rf_isComplex, BIT(CPLXSXP))
TYPE_TEST(Rf_isString, BIT(STRSXP))
TYPE_TEST(Rf_isExpression, BIT(EXPRSXP))
TYPE_TEST(Rf_isEnvironment, BIT(ENVSXP))
TYPE_TEST(Rf_isPrimitive, BIT(BUILTINSXP) | BIT(SPECIALSXP))
TYPE_TEST(Rf_isFunction, BIT(CLOSXP) | BIT(BUILTINSXP) | BIT(SPECIALSXP))
TYPE_TEST(Rf_isLanguage, BIT(NILSXP) | BIT(LANGSXP))
TYPE_TEST(Rf_isList, BIT(NILSXP) | BIT(LISTSXP))
TYPE_TEST(Rf_isPairList, BIT(NILSXP) | CELL_TYPES)
TYPE_TEST(Rf_isNewList, BIT(NILSXP) | BIT(VECSXP))
TYPE_TEST(Rf_isVector, VECTOR_TYPES)
TYPE_TEST(Rf_isVectorAtomic, ATOMIC_TYPES)
TYPE_TEST(Rf_isVectorList, LIST_TYPES)

Rboolean Rf_isObject(SEXP x) { return OBJECT(x); }
Rboolean Rf_isS4(SEXP x) { return IS_S4_OBJECT(x); }

Rboolean Rf_inherits(SEXP x, const char *name) {
  if (!OBJECT(x)) return FALSE;
  SEXP classes = IS_S4_OBJECT(x) ? call_r(".class2", 1, x) : stored_attribute(x, R_ClassSymbol);
  for (int i = 0; i < Rf_length(classes); i++) {
    if (strcmp(CHAR(STRING_ELT(classes, i)), name) == 0) return TRUE;
  }
  return FALSE;
}

Rboolean Rf_isFactor(SEXP x) { return x->type == INTSXP && Rf_inherits(x, "factor"); }
Rboolean Rf_isOrdered(SEXP x) { return x->type == INTSXP && Rf_inherits(x, "ordered"); }
Rboolean Rf_isUnordered(SEXP x) { return Rf_isFactor(x) && !Rf_isOrdered(x); }
Rboolean Rf_isDataFrame(SEXP x) { return Rf_isFrame(x); }
Rboolean Rf_isFrame(SEXP x) { return Rf_inherits(x, "data.frame"); }
Rboolean Rf_isInteger(SEXP x) { return x->type == INTSXP && !Rf_isFactor(x); }
Rboolean Rf_isNumeric(SEXP x) { return has_type(x, BIT(LGLSXP) | BIT(REALSXP)) || Rf_isInteger(x); }
Rboolean Rf_isNumber(SEXP x) { return Rf_isNumeric(x) || x->type == CPLXSXP; }
Rboolean Rf_isArray(SEXP x) { return Rf_isVector(x) && stored_attribute(x, R_DimSymbol) != NIL; }
Rboolean Rf_isMatrix(SEXP x) { return Rf_isVector(x) && Rf_length(stored_attribute(x, R_DimSymbol)) == 2; }
Rboolean Rf_isTs(SEXP x) { return Rf_isVector(x) && stored_attribute(x, R_TspSymbol) != NIL; }
Rboolean Rf_isValidString(SEXP x) { return x->type == STRSXP && XLENGTH(x) > 0; }
Rboolean Rf_isValidStringF(SEXP x) { return Rf_isValidString(x) && CHAR(STRING_ELT(x, 0))[0] != '\0'; }

Rboolean Rf_isVectorizable(SEXP x) {
  if (x->type == LISTSXP) x = Rf_PairToVectorList(x);
  if (!Rf_isNewList(x)) return FALSE;
  for (R_xlen_t i = 0; i < XLENGTH(x); i++) {
    if (!Rf_isVector(VECTOR_ELT(x, i)) || XLENGTH(VECTOR_ELT(x, i)) > 1) return FALSE;
  }
  return TRUE;
}

Rboolean Rf_conformable(SEXP x, SEXP y) {
  return R_compute_identical(stored_attribute(x, R_DimSymbol), stored_attribute(y, R_DimSymbol), 0);
}

Rboolean R_compute_identical(SEXP x, SEXP y, int flags) {
  if (x == y) return TRUE;
  if (x->type != y->type || has_type(x, BIT(SYMSXP) | BIT(ENVSXP))) return FALSE;
  if (x->type == CHARSXP) return x != NA_STRING && y != NA_STRING && Rf_NonNullStringMatch(x, y);
  return Rf_asLogical(call_r(".identicalByFlags", 3, x, y, Rf_ScalarInteger(flags)));
}

const char *R_typeToChar(SEXP x) { return x->type == OBJSXP && !IS_S4_OBJECT(x) ? "object" : Rf_type2char(x->type); }
SEXP Rf_type2str_nowarn(SEXPTYPE type) { return Rf_type2str(type); }
Rboolean Rf_isScalarString(SEXP x) { return x->type == STRSXP && XLENGTH(x) == 1; }
Rboolean R_isTRUE(SEXP x) { return x->type == LGLSXP && XLENGTH(x) == 1 && LOGICAL_ELT(x, 0) == 1; }

/* A wrapper would only postpone a copy. */
SEXP R_tryWrap(SEXP x) { return x; }
int MARK(SEXP x) { return 0; }
