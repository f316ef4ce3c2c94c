/* Copying, resizing and coercing. */

static SEXP copy_of(SEXP x, int deep);

static void copy_attributes(SEXP to, SEXP from, int deep) {
  SET_ATTRIB(to, attributes_of(from) == NIL ? NIL : copy_of(attributes_of(from), deep));
  SET_OBJECT(to, OBJECT(from));
  set_s4(to, IS_S4_OBJECT(from));
}

static SEXP copy_of_cells(SEXP x, int deep) {
  SEXP head = NIL, *link = &head;
  for (; x != NIL; x = CDR(x), link = &(*link)->cdr) {
    *link = new_cell(x->type, deep ? copy_of(CAR(x), 1) : CAR(x), NIL);
    (*link)->tag = TAG(x);
    copy_attributes(*link, x, deep);
  }
  return head;
}

static SEXP copy_of(SEXP x, int deep) {
  if (has_type(x, CELL_TYPES)) return copy_of_cells(x, deep);
  SEXP copy = is_altrep(x) ? duplicate_altrep(x, deep) : NULL;
  if (copy != NULL) return copy;
  if (has_type(x, VECTOR_TYPES)) {
    copy = Rf_allocVector(x->type, XLENGTH(x));
    read_elements(x, 0, copy->length, copy->data);
    if (has_type(x, LIST_TYPES)) {
      for (int i = 0; i < copy->length; i++)
        SET_VECTOR_ELT(copy, i, deep ? copy_of(VECTOR_ELT(x, i), 1) : VECTOR_ELT(x, i));
    }
  } else if (x->type == CLOSXP || x->type == S4SXP) {
    copy = new_node(x->type);
    copy->car = CAR(x);
    copy->cdr = CDR(x);
    copy->tag = TAG(x);
  } else return x;
  copy_attributes(copy, x, deep);
  return copy;
}

static SEXP reported_copy(SEXP x, int deep) {
  if (tracing) ask_about(OP_countCopy, x, NULL, NULL);
  return copy_of(x, deep);
}

SEXP Rf_duplicate(SEXP x) { return reported_copy(x, 1); }
SEXP Rf_shallow_duplicate(SEXP x) { return reported_copy(x, 0); }
SEXP R_duplicate_attr(SEXP x) { return Rf_duplicate(x); }
SEXP R_shallow_duplicate_attr(SEXP x) { return Rf_shallow_duplicate(x); }
SEXP Rf_lazy_duplicate(SEXP x) { return captured(x); }
void DUPLICATE_ATTRIB(SEXP to, SEXP from) { copy_attributes(to, from, 1); }
void SHALLOW_DUPLICATE_ATTRIB(SEXP to, SEXP from) { copy_attributes(to, from, 0); }

static void copy_element(SEXP to, R_xlen_t i, SEXP from, R_xlen_t j) {
  size_t size = element_size(to->type);
  if (to->type == STRSXP) SET_STRING_ELT(to, i, STRING_ELT(from, j));
  else if (has_type(to, LIST_TYPES)) SET_VECTOR_ELT(to, i, VECTOR_ELT(from, j));
  else read_elements(from, j, 1, (char *) elements_of(to) + i * size);
}

void Rf_copyVector(SEXP to, SEXP from) {
  if (to->type != from->type) Rf_error("vector types do not match in copyVector");
  for (R_xlen_t i = 0, n = XLENGTH(from); i < XLENGTH(to) && n > 0; i++) copy_element(to, i, from, i % n);
}

void Rf_copyMatrix(SEXP to, SEXP from, Rboolean by_row) {
  if (!by_row) return Rf_copyVector(to, from);
  R_xlen_t rows = Rf_nrows(to), columns = Rf_ncols(to), n = XLENGTH(from);
  for (R_xlen_t k = 0; k < rows * columns && n > 0; k++)
    copy_element(to, k / columns + k % columns * rows, from, k % n);
}

void Rf_copyListMatrix(SEXP to, SEXP from, Rboolean by_row) {
  SEXP elements = Rf_allocMatrix(VECSXP, Rf_nrows(to), Rf_ncols(to));
  Rf_copyMatrix(elements, Rf_PairToVectorList(from), by_row);
  for (int i = 0; to != NIL; to = CDR(to)) SETCAR(to, VECTOR_ELT(elements, i++));
}

static void set_missing(SEXP x, R_xlen_t i) {
  if (has_type(x, BIT(LGLSXP) | BIT(INTSXP))) INTEGER(x)[i] = NA_INTEGER;
  else if (x->type == REALSXP) REAL(x)[i] = NA_REAL;
  else if (x->type == CPLXSXP) COMPLEX(x)[i] = (Rcomplex) {NA_REAL, NA_REAL};
  else if (x->type == STRSXP) SET_STRING_ELT(x, i, NA_STRING);
}

static SEXP with_length(SEXP x, R_xlen_t n) {
  SEXP resized = Rf_allocVector(x->type, n);
  read_elements(x, 0, n < XLENGTH(x) ? n : XLENGTH(x), resized->data);
  return resized;
}

SEXP Rf_xlengthgets(SEXP x, R_xlen_t n) {
  if (x == NIL) return NIL;
  if (x->type == LISTSXP) return Rf_VectorToPairList(Rf_xlengthgets(Rf_PairToVectorList(x), n));
  if (!Rf_isVector(x)) Rf_error("cannot set length of non-(vector or list)");
  SEXP resized = with_length(x, n), names = Rf_getAttrib(x, R_NamesSymbol);
  for (R_xlen_t i = XLENGTH(x); i < n; i++) set_missing(resized, i);
  if (names != NIL) store_attribute(resized, R_NamesSymbol, with_length(names, n));
  return resized;
}

SEXP Rf_lengthgets(SEXP x, R_len_t n) { return Rf_xlengthgets(x, n); }

SEXP Rf_coerceVector(SEXP x, SEXPTYPE type) {
  if (x->type == type) return x;
  SEXP coerced = is_altrep(x) ? coerce_altrep(x, type) : NULL;
  if (coerced != NULL) return coerced;
  if (has_type(x, CELL_TYPES) && type == VECSXP) return Rf_PairToVectorList(x);
  if (has_type(x, LIST_TYPES) && type == LISTSXP) return Rf_VectorToPairList(x);
  if (!(VECTOR_TYPES >> type & 1)) return call_r("as.vector", 2, x, Rf_type2rstr(type));
  return node_at(ask(OP_coerce, id_of(x), type, 0));
}

static SEXP first_as(SEXP x, SEXPTYPE type) {
  if (x->type == CHARSXP) x = Rf_ScalarString(x);
  if (!has_type(x, ATOMIC_TYPES) || XLENGTH(x) == 0) return NULL;
  return x->type == type && x->data != NULL ? x : Rf_coerceVector(with_length(x, 1), type);
}

int Rf_asLogical(SEXP x) {
  if (x->type == INTSXP && XLENGTH(x) > 0) return INTEGER_ELT(x, 0) == NA_INTEGER ? NA_LOGICAL : INTEGER_ELT(x, 0) != 0;
  return (x = first_as(x, LGLSXP)) ? LOGICAL(x)[0] : NA_LOGICAL;
}

int Rf_asInteger(SEXP x) {
  if (x->type == REALSXP && XLENGTH(x) > 0 && fabs(REAL_ELT(x, 0)) <= INT_MAX) return REAL_ELT(x, 0);
  return (x = first_as(x, x->type == LGLSXP ? LGLSXP : INTSXP)) ? INTEGER(x)[0] : NA_INTEGER;
}

double Rf_asReal(SEXP x) {
  if (x->type == INTSXP && XLENGTH(x) > 0) return INTEGER_ELT(x, 0) == NA_INTEGER ? NA_REAL : INTEGER_ELT(x, 0);
  return (x = first_as(x, REALSXP)) ? REAL(x)[0] : NA_REAL;
}

Rcomplex Rf_asComplex(SEXP x) { return (x = first_as(x, CPLXSXP)) ? COMPLEX(x)[0] : (Rcomplex) {NA_REAL, NA_REAL}; }

R_xlen_t Rf_asXLength(SEXP x) { return R_FINITE(Rf_asReal(x)) && Rf_asReal(x) >= 0 ? Rf_asReal(x) : -999; }

SEXP Rf_asChar(SEXP x) {
  if (x->type == CHARSXP) return x;
  if (x->type == SYMSXP) return PRINTNAME(x);
  return (x = first_as(x, STRSXP)) ? STRING_ELT(x, 0) : NA_STRING;
}

SEXP Rf_asCharacterFactor(SEXP x) {
  if (!Rf_inherits(x, "factor")) Rf_error("attempting to coerce non-factor");
  SEXP levels = stored_attribute(x, R_LevelsSymbol), labels = Rf_allocVector(STRSXP, XLENGTH(x));
  for (R_xlen_t i = 0; i < XLENGTH(x); i++) {
    int code = INTEGER(x)[i];
    if (code != NA_INTEGER && (code < 1 || code > Rf_length(levels))) Rf_error("malformed factor");
    SET_STRING_ELT(labels, i, code == NA_INTEGER ? NA_STRING : STRING_ELT(levels, code - 1));
  }
  return labels;
}

Rboolean Rf_asRboolean(SEXP x) {
  if (Rf_xlength(x) > 1) Rf_error("'length = %lld' in coercion to 'logical(1)'", (long long) Rf_xlength(x));
  int value = Rf_asLogical(x);
  if (value == NA_LOGICAL) Rf_error("NA in coercion to Rboolean");
  return value;
}

bool Rf_asBool(SEXP x) { return Rf_asRboolean(x); }
