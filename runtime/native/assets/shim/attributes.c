/* Attributes, with the rules that R applies to the special ones. */

static SEXP attributes_of(SEXP x) {
  if (UNLIKELY(x->flags & ATTRIBUTES_PENDING)) ask(OP_fillAttributes, id_of(x), 0, 0);
  return x->attributes;
}

static SEXP stored_attribute(SEXP x, SEXP name) {
  for (SEXP cell = attributes_of(x); cell != NIL; cell = cell->cdr) {
    if (filled(cell)->tag == name) return cell->car;
  }
  return NIL;
}

static void store_attribute(SEXP x, SEXP name, SEXP value) {
  attributes_of(x);
  SEXP *link = &x->attributes;
  while (*link != NIL && filled(*link)->tag != name) link = &(*link)->cdr;
  if (*link == NIL) {
    if (value == NIL) return;
    *link = Rf_cons(value, NIL);
    (*link)->tag = name;
    (*link)->data = x;
    (*link)->flags |= IS_ATTRIBUTE;
  } else if (value == NIL) *link = (*link)->cdr;
  else (*link)->car = captured(value);
  if (name == R_ClassSymbol) SET_OBJECT(x, value != NIL);
  note_change(x, ATTRIBUTES_CHANGED);
}

SEXP ATTRIB(SEXP x) { return attributes_of(x); }

void SET_ATTRIB(SEXP x, SEXP attributes) {
  if (!Rf_isList(attributes)) {
    Rf_error("value must be 'NULL' or 'pairlist', not a '%s'", Rf_type2char(attributes->type));
  }
  if (x == NIL) return;
  x->attributes = attributes;
  x->flags &= ~ATTRIBUTES_PENDING;
  for (SEXP cell = attributes; cell != NIL; cell = CDR(cell)) {
    cell->data = x;
    cell->flags |= IS_ATTRIBUTE;
  }
  note_change(x, ATTRIBUTES_CHANGED);
}

static SEXP as_attribute_name(SEXP name) { return name->type == STRSXP ? Rf_installChar(STRING_ELT(name, 0)) : name; }

static int is_compact_row_names(SEXP value) {
  return value->type == INTSXP && XLENGTH(value) == 2 && INTEGER(value)[0] == NA_INTEGER;
}

static int is_one_dimensional(SEXP x) { return Rf_length(stored_attribute(x, R_DimSymbol)) == 1; }

SEXP Rf_getAttrib(SEXP x, SEXP name) {
  if (x->type == CHARSXP) Rf_error("cannot have attributes on a CHARSXP");
  name = as_attribute_name(name);
  if (name == R_NamesSymbol) {
    if (has_type(x, CELL_TYPES)) return tags_as_names(x);
    SEXP dimnames = stored_attribute(x, R_DimNamesSymbol);
    if (dimnames != NIL && is_one_dimensional(x)) return VECTOR_ELT(dimnames, 0);
  }
  SEXP value = stored_attribute(x, name);
  if (name != R_RowNamesSymbol || !is_compact_row_names(value)) return value;
  return call_r("seq_len", 1, Rf_ScalarInteger(abs(INTEGER(value)[1])));
}

static SEXP as_labels(SEXP value) {
  if (value->type == STRSXP) return value;
  return Rf_isFactor(value) ? Rf_asCharacterFactor(value) : call_r("as.character", 1, value);
}

SEXP Rf_namesgets(SEXP x, SEXP value) {
  value = as_labels(value);
  R_xlen_t n = Rf_xlength(x);
  if (!has_type(x, VECTOR_TYPES | CELL_TYPES) && !IS_S4_OBJECT(x)) Rf_error("names() applied to a non-vector");
  if (XLENGTH(value) < n) value = Rf_xlengthgets(value, n);
  if (XLENGTH(value) > n && x->type != S4SXP) {
    Rf_error("'names' attribute [%d] must be the same length as the vector [%d]", LENGTH(value), (int) n);
  }
  if (has_type(x, CELL_TYPES)) set_tags(x, value);
  else if (is_one_dimensional(x)) Rf_dimnamesgets(x, Rf_PairToVectorList(Rf_list1(value)));
  else store_attribute(x, R_NamesSymbol, value);
  return x;
}

SEXP Rf_dimgets(SEXP x, SEXP value) {
  if (!Rf_isVector(x) && !Rf_isList(x)) Rf_error("invalid first argument, must be vector (list or atomic)");
  if (!Rf_isNumeric(value)) Rf_error("invalid second argument, must be numeric or NULL");
  value = Rf_coerceVector(value, INTSXP);
  if (LENGTH(value) == 0) Rf_error("length-0 dimension vector is invalid");
  double product = 1;
  for (int i = 0; i < LENGTH(value); i++) {
    if (INTEGER(value)[i] == NA_INTEGER) Rf_error("the dims contain missing values");
    if (INTEGER(value)[i] < 0) Rf_error("the dims contain negative values");
    product *= INTEGER(value)[i];
  }
  if (product != Rf_xlength(x)) {
    Rf_error("dims [product %.0f] do not match the length of object [%d]", product, Rf_length(x));
  }
  store_attribute(x, R_DimNamesSymbol, NIL);
  store_attribute(x, R_DimSymbol, value);
  return x;
}

SEXP Rf_dimnamesgets(SEXP x, SEXP value) {
  SEXP dim = stored_attribute(x, R_DimSymbol);
  if (dim == NIL) Rf_error("'dimnames' applied to non-array");
  if (value->type == LISTSXP) value = Rf_PairToVectorList(value);
  if (!Rf_isNewList(value)) Rf_error("'dimnames' must be a list");
  if (LENGTH(value) > LENGTH(dim)) {
    Rf_error("length of 'dimnames' [%d] must match that of 'dims' [%d]", LENGTH(value), LENGTH(dim));
  }
  if (LENGTH(value) == 0) value = NIL;
  else if (LENGTH(value) < LENGTH(dim)) value = Rf_lengthgets(value, LENGTH(dim));
  for (int i = 0; i < LENGTH(value); i++) {
    SEXP labels = VECTOR_ELT(value, i);
    if (labels == NIL) continue;
    if (Rf_length(labels) != 0 && Rf_length(labels) != INTEGER(dim)[i]) {
      Rf_error("length of 'dimnames' [%d] not equal to array extent", i + 1);
    }
    if (labels->type == STRSXP && LENGTH(labels) > 0) continue;
    if (MAYBE_REFERENCED(value)) value = Rf_shallow_duplicate(value);
    SET_VECTOR_ELT(value, i, Rf_length(labels) == 0 ? NIL : as_labels(labels));
  }
  store_attribute(x, R_DimNamesSymbol, value);
  return x;
}

SEXP Rf_classgets(SEXP x, SEXP value) {
  if (value != NIL && value->type != STRSXP) Rf_error("attempt to set invalid 'class' attribute");
  store_attribute(x, R_ClassSymbol, LENGTH(value) == 0 ? NIL : value);
  return NIL;
}

static SEXP as_row_names(SEXP value) {
  if (value->type == REALSXP && LENGTH(value) == 2 && ISNAN(REAL(value)[0])) return Rf_coerceVector(value, INTSXP);
  if (!Rf_isInteger(value) && value->type != STRSXP) {
    Rf_error("row names must be 'character' or 'integer', not '%s'", Rf_type2char(value->type));
  }
  int n = LENGTH(value);
  if (value->type == STRSXP || n <= 2) return value;
  for (int i = 0; i < n; i++) {
    if (INTEGER(value)[i] != i + 1) return value;
  }
  return integer_vector((int[]) {NA_INTEGER, -n}, 2);
}

SEXP Rf_setAttrib(SEXP x, SEXP name, SEXP value) {
  name = as_attribute_name(name);
  if (value == NIL) {
    if (name == R_NamesSymbol && has_type(x, CELL_TYPES)) set_tags(x, NIL);
    if (name == R_DimSymbol) store_attribute(x, R_DimNamesSymbol, NIL);
    store_attribute(x, name, NIL);
    return NIL;
  }
  if (x == NIL) Rf_error("attempt to set an attribute on NULL");
  if (has_type(x, BIT(SYMSXP) | BIT(CHARSXP))) Rf_error("cannot set attribute on a '%s' object", Rf_type2char(x->type));
  if (name == R_NamesSymbol) Rf_namesgets(x, value);
  else if (name == R_DimSymbol) Rf_dimgets(x, value);
  else if (name == R_DimNamesSymbol) Rf_dimnamesgets(x, value);
  else if (name == R_ClassSymbol) Rf_classgets(x, value);
  else if (name == R_RowNamesSymbol) store_attribute(x, name, as_row_names(value));
  else store_attribute(x, name, name == R_TspSymbol ? Rf_coerceVector(value, REALSXP) : value);
  return x;
}

void Rf_copyMostAttrib(SEXP from, SEXP to) {
  if (to == NIL) Rf_error("attempt to set an attribute on NULL");
  for (SEXP cell = attributes_of(from); cell != NIL; cell = CDR(cell)) {
    SEXP name = TAG(cell);
    if (name != R_NamesSymbol && name != R_DimSymbol && name != R_DimNamesSymbol) store_attribute(to, name, CAR(cell));
  }
  set_s4(to, IS_S4_OBJECT(from));
}

SEXP R_data_class(SEXP x, Rboolean single) {
  SEXP classes = call_r("class", 1, x);
  return single ? Rf_ScalarString(STRING_ELT(classes, 0)) : classes;
}

SEXP Rf_GetArrayDimnames(SEXP x) { return stored_attribute(x, R_DimNamesSymbol); }
SEXP Rf_GetRowNames(SEXP dimnames) { return dimnames->type == VECSXP ? VECTOR_ELT(dimnames, 0) : NIL; }
SEXP Rf_GetColNames(SEXP dimnames) { return dimnames->type == VECSXP ? VECTOR_ELT(dimnames, 1) : NIL; }

void Rf_GetMatrixDimnames(SEXP x, SEXP *rows, SEXP *columns, const char **row_title, const char **column_title) {
  SEXP dimnames = Rf_GetArrayDimnames(x), titles = Rf_getAttrib(dimnames, R_NamesSymbol);
  *rows = Rf_GetRowNames(dimnames);
  *columns = Rf_GetColNames(dimnames);
  *row_title = titles == NIL ? NULL : Rf_translateChar(STRING_ELT(titles, 0));
  *column_title = titles == NIL ? NULL : Rf_translateChar(STRING_ELT(titles, 1));
}

int Rf_nlevels(SEXP x) { return Rf_isFactor(x) ? LENGTH(stored_attribute(x, R_LevelsSymbol)) : 0; }

static SEXP extents_of(SEXP x) {
  if (!Rf_isVector(x) && !Rf_isList(x)) Rf_error("object is not a matrix");
  return stored_attribute(x, R_DimSymbol);
}

int Rf_nrows(SEXP x) { return extents_of(x) == NIL ? Rf_length(x) : INTEGER(extents_of(x))[0]; }
int Rf_ncols(SEXP x) { return LENGTH(extents_of(x)) < 2 ? 1 : INTEGER(extents_of(x))[1]; }

int ANY_ATTRIB(SEXP x) { return attributes_of(x) != NIL; }

void CLEAR_ATTRIB(SEXP x) {
  SET_ATTRIB(x, NIL);
  SET_OBJECT(x, FALSE);
  set_s4(x, FALSE);
}

SEXP R_class(SEXP x) { return R_data_class(x, FALSE); }
SEXP R_getAttributes(SEXP x) { return call_r("attributes", 1, x); }
SEXP R_getAttribNames(SEXP x) { return call_r("as.character", 1, Rf_getAttrib(R_getAttributes(x), R_NamesSymbol)); }
bool R_hasAttrib(SEXP x, SEXP name) { return Rf_getAttrib(x, name) != NIL; }

R_xlen_t R_getAttribCount(SEXP x) {
  return Rf_xlength(attributes_of(x)) + (x->type == LISTSXP && R_hasAttrib(x, R_NamesSymbol));
}

SEXP R_mapAttrib(SEXP x, SEXP (*action)(SEXP, SEXP, void *), void *data) {
  SEXP result = NULL;
  for (SEXP cell = attributes_of(x), next; cell != NIL && result == NULL; cell = next) {
    next = CDR(cell);
    result = action(TAG(cell), CAR(cell), data);
  }
  return result;
}

R_xlen_t R_nrow(SEXP x) { return Rf_isFrame(x) ? Rf_xlength(Rf_getAttrib(x, R_RowNamesSymbol)) : Rf_nrows(x); }
R_xlen_t R_ncol(SEXP x) { return Rf_isFrame(x) ? Rf_xlength(x) : Rf_ncols(x); }
