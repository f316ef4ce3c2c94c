/* S4 instances and classes. */

/* How a slot holds NULL, which an attribute cannot. */
static SEXP null_slot(void) { return Rf_install("\001NULL\001"); }
static SEXP data_slot(void) { return Rf_install(".Data"); }

SEXP Rf_allocS4Object(void) {
  SEXP x = new_node(S4SXP);
  x->flags |= IS_S4;
  return x;
}

SEXP Rf_asS4(SEXP x, Rboolean on, int complete) {
  return call_r("asS4", 3, x, Rf_ScalarLogical(on), Rf_ScalarInteger(complete));
}

int R_has_slot(SEXP x, SEXP name) {
  name = as_attribute_name(name);
  return (name == data_slot() && x->type != S4SXP) || stored_attribute(x, name) != NIL;
}

SEXP R_do_slot(SEXP x, SEXP name) {
  name = as_attribute_name(name);
  if (name == data_slot()) return call_r("methods::getDataPart", 1, x);
  SEXP value = Rf_getAttrib(x, name);
  if (value != NIL) return value == null_slot() ? NIL : value;
  Rf_error("no slot of name \"%s\" for this object of class \"%s\"", CHAR(PRINTNAME(name)),
           CHAR(Rf_asChar(R_data_class(x, TRUE))));
}

SEXP R_do_slot_assign(SEXP x, SEXP name, SEXP value) {
  if (x == NIL) Rf_error("attempt to set slot on invalid NULL object");
  name = as_attribute_name(name);
  if (name == data_slot()) return call_r("methods::setDataPart", 2, x, value);
  store_attribute(x, name, value == NIL ? null_slot() : value);
  return x;
}

SEXP R_do_MAKE_CLASS(const char *name) { return call_r("methods::getClass", 1, Rf_mkString(name)); }
SEXP R_getClassDef_R(SEXP name) { return call_r("methods::getClassDef", 1, name); }
SEXP R_getClassDef(const char *name) { return R_getClassDef_R(Rf_mkString(name)); }
Rboolean R_isVirtualClass(SEXP definition, SEXP env) {
  return Rf_asLogical(R_do_slot(definition, Rf_install("virtual")));
}
Rboolean R_extends(SEXP x, SEXP y, SEXP env) { return Rf_asLogical(call_r("methods::extends", 2, x, y)); }

SEXP R_do_new_object(SEXP definition) {
  SEXP name = R_do_slot(definition, Rf_install("className"));
  if (R_isVirtualClass(definition, NIL)) {
    Rf_error("cannot allocate an object of a virtual class (\"%s\")", CHAR(Rf_asChar(name)));
  }
  SEXP x = copy_of(R_do_slot(definition, Rf_install("prototype")), 1);
  if (x->type == S4SXP || (Rf_getAttrib(name, R_PackageSymbol) != NIL && has_type(x, VECTOR_TYPES | BIT(CLOSXP)))) {
    store_attribute(x, R_ClassSymbol, name);
    SET_S4_OBJECT(x);
  }
  return x;
}

static int position_among(SEXP name, const char **names) {
  for (int i = 0; names[i][0] != '\0'; i++) {
    if (strcmp(CHAR(name), names[i]) == 0) return i;
  }
  return -1;
}

int R_check_class_etc(SEXP x, const char **names) {
  int position = position_among(Rf_asChar(stored_attribute(x, R_ClassSymbol)), names);
  if (position >= 0 || !IS_S4_OBJECT(x)) return position;
  SEXP classes = call_r(".class2", 1, x);
  for (int i = 1; i < LENGTH(classes) && position < 0; i++) position = position_among(STRING_ELT(classes, i), names);
  return position;
}

int R_check_class_and_super(SEXP x, const char **names, SEXP env) { return R_check_class_etc(x, names); }

SEXP Rf_S3Class(SEXP x) { return Rf_getAttrib(x, Rf_install(".S3Class")); }
SEXP R_S4_extends(SEXP name, SEXP uses_table) { return call_r("methods::extends", 1, name); }
