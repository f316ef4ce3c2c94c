/* Making vectors and reaching their elements. */

void rinst_use_slab(char *start, int number) {
  slab_start = start;
  slab_number = number;
  slab_used = 0;
}

static void give_storage(SEXP x, R_xlen_t n) {
  size_t bytes = n * element_size(x->type);
  x->length = x->capacity = n;
  if (has_type(x, POINTER_TYPES)) {
    SEXP *elements = checked(malloc(bytes + sizeof(SEXP)), bytes), blank = x->type == STRSXP ? R_BlankString : NIL;
    for (R_xlen_t i = 0; i < n; i++) elements[i] = blank;
    x->data = elements;
  } else if (bytes > LARGEST_CUT) {
    ask(OP_giveStorage, id_of(x), 0, 0);
    return;
  } else {
    if (slab_used + bytes + 8 > SLAB_BYTES) ask(OP_newSlab, SLAB_BYTES, 0, 0);
    x->data = slab_start + slab_used;
    x->slab = slab_number;
    /* Until the node is linked, this field says where in the slab it is. */
    x->changed_from = slab_used;
    slab_used += (bytes + 7) & ~7;
  }
  budget -= bytes;
}

SEXP Rf_allocVector(SEXPTYPE type, R_xlen_t n) {
  if (n < 0) Rf_error("negative length vectors are not allowed");
  if (n > INT_MAX) Rf_error("vectors longer than %d are not implemented in rinst", INT_MAX);
  if (type == NILSXP) return NIL;
  if (type == LISTSXP || type == LANGSXP) {
    SEXP cells = Rf_allocList(n);
    if (n > 0) cells->type = type;
    return cells;
  }
  if (type > S4SXP || !(VECTOR_TYPES >> type & 1)) {
    Rf_error("allocVector: invalid type/length (%s/%d) in vector allocation", Rf_type2char(type), (int) n);
  }
  collect_if_due();
  if (tracing) ask(OP_countAllocation, type, n, 0);
  SEXP x = new_node(type);
  give_storage(x, n);
  return x;
}

SEXP Rf_allocVector3(SEXPTYPE type, R_xlen_t n, R_allocator_t *allocator) {
  if (allocator != NULL) Rf_error("a custom allocator is not implemented in rinst");
  return Rf_allocVector(type, n);
}

SEXP Rf_allocArray(SEXPTYPE type, SEXP dim) {
  double n = 1;
  for (int i = 0; i < LENGTH(dim); i++) {
    if (INTEGER(dim)[i] < 0) Rf_error("negative extents to matrix");
    n *= INTEGER(dim)[i];
  }
  SEXP x = Rf_allocVector(type, fmin(n, R_XLEN_T_MAX));
  store_attribute(x, R_DimSymbol, Rf_duplicate(dim));
  return x;
}

static SEXP integer_vector(const int *values, int n) {
  SEXP x = Rf_allocVector(INTSXP, n);
  memcpy(x->data, values, n * sizeof(int));
  return x;
}

static SEXP real_vector(const double *values, int n) {
  SEXP x = Rf_allocVector(REALSXP, n);
  memcpy(x->data, values, n * sizeof(double));
  return x;
}

SEXP Rf_allocMatrix(SEXPTYPE type, int rows, int columns) {
  return Rf_allocArray(type, integer_vector((int[]) {rows, columns}, 2));
}

SEXP Rf_alloc3DArray(SEXPTYPE type, int rows, int columns, int faces) {
  return Rf_allocArray(type, integer_vector((int[]) {rows, columns, faces}, 3));
}

SEXP Rf_mkNamed(SEXPTYPE type, const char **names) {
  int n = 0;
  while (names[n][0] != '\0') n++;
  SEXP x = Rf_allocVector(type, n), labels = Rf_allocVector(STRSXP, n);
  for (int i = 0; i < n; i++) SET_STRING_ELT(labels, i, Rf_mkChar(names[i]));
  store_attribute(x, R_NamesSymbol, labels);
  return x;
}

R_xlen_t XLENGTH(SEXP x) {
  if (UNLIKELY(!has_type(x, VECTOR_TYPES | BIT(CHARSXP) | BIT(NILSXP)))) {
    Rf_error("LENGTH or similar applied to %s object", Rf_type2char(x->type));
  }
  return UNLIKELY(x->length < 0) ? altrep_length(x) : x->length;
}

int LENGTH(SEXP x) { return XLENGTH(x); }
int IS_LONG_VEC(SEXP x) { return XLENGTH(x) > INT_MAX; }
int IS_SCALAR(SEXP x, int type) { return x->type == type && XLENGTH(x) == 1; }
R_xlen_t TRUELENGTH(SEXP x) { return x->truelength; }
R_xlen_t XTRUELENGTH(SEXP x) { return x->truelength; }
void SET_TRUELENGTH(SEXP x, R_xlen_t n) { x->truelength = n; }
void SET_GROWABLE_BIT(SEXP x) { x->flags |= GROWABLE; }
int IS_GROWABLE(SEXP x) { return (x->flags & GROWABLE) && x->length < x->truelength; }

static inline int is_altrep(SEXP x) { return has_type(x, VECTOR_TYPES) && x->altrep != NULL; }

static inline int is_sequence(SEXP x) {
  return (x->flags & (IS_SEQUENCE | CONTENT_PENDING)) == (IS_SEQUENCE | CONTENT_PENDING);
}

static inline void *get_elements(SEXP x, Rboolean writable) {
  if (UNLIKELY(x->data == NULL)) return x->altrep != NULL ? altrep_data(x, writable) : filled(x)->data;
  return x->data;
}

static inline void *elements_of(SEXP x) { return get_elements(x, TRUE); }

static inline SEXP require_type(SEXP x, uint32_t types, const char *accessor, const char *expected) {
  if (UNLIKELY(!has_type(x, types))) {
    Rf_error("%s() can only be applied to a '%s', not a '%s'", accessor, expected, Rf_type2char(x->type));
  }
  return x;
}

static inline void *elements_as(SEXP x, uint32_t types, const char *accessor, const char *expected) {
  return elements_of(require_type(x, types, accessor, expected));
}

/* Copies `count` elements from index `from` on, and expands neither an ALTREP vector nor a sequence. */
static void read_elements(SEXP x, R_xlen_t from, R_xlen_t count, void *buffer) {
  if (count <= 0) return;
  if (x->altrep != NULL) read_altrep(x, from, count, buffer);
  else if (is_sequence(x)) {
    for (R_xlen_t i = 0; i < count; i++) ((int *) buffer)[i] = x->changed_from + (from + i) * x->changed_to;
  } else memcpy(buffer, (char *) elements_of(x) + from * element_size(x->type), count * element_size(x->type));
}

#define READ_ELEMENT(type, vector, index) \
  ({ \
    SEXP source = vector; \
    type element; \
    if (UNLIKELY(source->data == NULL)) read_elements(source, index, 1, &element); \
    else element = ((type *) source->data)[index]; \
    element; \
  })

static void note_changed_range(SEXP x, int from, int to) {
  if (!(x->flags & LINKED)) return;
  if (!(x->flags & CONTENT_CHANGED) || from < x->changed_from) x->changed_from = from;
  if (!(x->flags & CONTENT_CHANGED) || to > x->changed_to) x->changed_to = to;
  note_change(x, CONTENT_CHANGED);
}

void SETLENGTH(SEXP x, R_xlen_t n) {
  if (is_altrep(x)) Rf_error("SETLENGTH() cannot be applied to an ALTVEC object.");
  elements_as(x, VECTOR_TYPES, "SETLENGTH", "vector");
  if (n > x->capacity && has_type(x, NUMBER_TYPES) && !(x->flags & LINKED)) {
    const void *old = x->data;
    size_t bytes = x->length * element_size(x->type);
    SEXP larger = Rf_allocVector(x->type, n);
    memcpy(larger->data, old, bytes);
    ask_about(OP_moveStorage, larger, x, NULL);
  }
  if (n > x->capacity) Rf_error("SETLENGTH() cannot grow a vector beyond the length it was allocated with");
  note_changed_range(x, n < x->length ? n : x->length, n);
  x->length = n;
}

/*
 * Packages write elements through these pointers, even the constant one. So a copy is kept beside each exposed
 * vector, and compared with it when C next evaluates R code and again when the foreign call ends.
 */
static Stack exposed_copies;
static size_t exposures_compared;

void *DATAPTR(SEXP x) {
  if (x->type == CHARSXP) return x->data;
  void *data = elements_as(x, VECTOR_TYPES, "DATAPTR", "vector");
  if (has_type(x, POINTER_TYPES) && (x->flags & (EXPOSED | LINKED)) == LINKED && x->altrep == NULL &&
      can_call_runtime()) {
    size_t bytes = x->capacity * sizeof(SEXP);
    push(&exposed_copies, memcpy(checked(malloc(bytes + 1), bytes), data, bytes));
    push(&exposed_nodes, x);
    x->flags |= EXPOSED;
  }
  return data;
}

static void compare_exposed(size_t from) {
  for (size_t i = from; i < exposed_nodes.count; i++) {
    SEXP x = exposed_nodes.items[i];
    if (memcmp(x->data, exposed_copies.items[i], x->length * sizeof(SEXP)) != 0) note_changed_range(x, 0, x->length);
  }
  exposures_compared = exposed_nodes.count;
}

static void end_exposures(size_t from) {
  compare_exposed(from);
  for (size_t i = from; i < exposed_nodes.count; i++) {
    exposed_nodes.items[i]->flags &= ~EXPOSED;
    free(exposed_copies.items[i]);
  }
  exposures_compared = exposed_nodes.count = exposed_copies.count = from;
}

const void *DATAPTR_RO(SEXP x) { return is_altrep(x) ? altrep_data(x, FALSE) : DATAPTR(x); }
void *DATAPTR_RW(SEXP x) { return DATAPTR(x); }
void *STDVEC_DATAPTR(SEXP x) { return DATAPTR(x); }

const void *DATAPTR_OR_NULL(SEXP x) {
  return is_altrep(x) ? altrep_data_or_null(x) : is_sequence(x) ? NULL : DATAPTR_RO(x);
}

#define ELEMENT_ACCESS(NAME, type, types, expected) \
  type *NAME(SEXP x) { return elements_as(x, types, #NAME, expected); } \
  type *NAME##0(SEXP x) { return NAME(x); } \
  const type *NAME##_RO(SEXP x) { return get_elements(require_type(x, types, #NAME, expected), FALSE); } \
  const type *NAME##_OR_NULL(SEXP x) { return DATAPTR_OR_NULL(x); } \
  type NAME##_ELT(SEXP x, R_xlen_t i) { \
    return READ_ELEMENT(type, require_type(x, types, #NAME "_ELT", expected), i); \
  } \
  void SET_##NAME##_ELT(SEXP x, R_xlen_t i, type value) { NAME(x)[i] = value; } \
  R_xlen_t NAME##_GET_REGION(SEXP x, R_xlen_t from, R_xlen_t n, type *buffer) { \
    if (n > XLENGTH(x) - from) n = XLENGTH(x) - from; \
    read_elements(require_type(x, types, #NAME, expected), from, n, buffer); \
    return n; \
  }
ELEMENT_ACCESS(LOGICAL, int, BIT(LGLSXP), "logical")
ELEMENT_ACCESS(INTEGER, int, BIT(INTSXP) | BIT(LGLSXP), "integer")
ELEMENT_ACCESS(REAL, double, BIT(REALSXP), "numeric")
ELEMENT_ACCESS(COMPLEX, Rcomplex, BIT(CPLXSXP), "complex")
ELEMENT_ACCESS(RAW, Rbyte, BIT(RAWSXP), "raw")

const SEXP *STRING_PTR_RO(SEXP x) {
  return get_elements(require_type(x, BIT(STRSXP), "STRING_PTR_RO", "character"), FALSE);
}

const SEXP *VECTOR_PTR_RO(SEXP x) { return get_elements(require_type(x, LIST_TYPES, "VECTOR_PTR_RO", "list"), FALSE); }

SEXP *STRING_PTR(SEXP x) {
  elements_as(x, BIT(STRSXP), "STRING_PTR", "character");
  return DATAPTR(x);
}

SEXP *VECTOR_PTR(SEXP x) { Rf_error("not safe to return vector pointer"); }

SEXP STRING_ELT(SEXP x, R_xlen_t i) {
  return READ_ELEMENT(SEXP, require_type(x, BIT(STRSXP), "STRING_ELT", "character vector"), i);
}

SEXP VECTOR_ELT(SEXP x, R_xlen_t i) { return READ_ELEMENT(SEXP, require_type(x, LIST_TYPES, "VECTOR_ELT", "list"), i); }

static inline void set_pointer(SEXP x, R_xlen_t i, SEXP value, const char *accessor) {
  if (UNLIKELY(x->altrep != NULL)) return set_altrep_element(x, i, value);
  SEXP *elements = elements_of(x);
  if (UNLIKELY(i < 0 || i >= x->length)) {
    Rf_error("attempt to set index %lld/%lld in %s", (long long) i, (long long) x->length, accessor);
  }
  elements[i] = value;
  if (x->flags & LINKED) note_changed_range(x, i, i + 1);
}

void SET_STRING_ELT(SEXP x, R_xlen_t i, SEXP value) {
  require_type(x, BIT(STRSXP), "SET_STRING_ELT", "character vector");
  if (UNLIKELY(value->type != CHARSXP)) {
    Rf_error("Value of SET_STRING_ELT() must be a 'CHARSXP' not a '%s'", Rf_type2char(value->type));
  }
  set_pointer(x, i, value, "SET_STRING_ELT");
}

SEXP SET_VECTOR_ELT(SEXP x, R_xlen_t i, SEXP value) {
  set_pointer(require_type(x, LIST_TYPES, "SET_VECTOR_ELT", "list"), i, captured(value), "SET_VECTOR_ELT");
  return value;
}

#define SCALAR(Name, sexptype, type, value) \
  SEXP Rf_Scalar##Name(type x) { \
    SEXP scalar = Rf_allocVector(sexptype, 1); \
    *(type *) scalar->data = value; \
    return scalar; \
  }
SCALAR(Integer, INTSXP, int, x)
SCALAR(Real, REALSXP, double, x)
SCALAR(Complex, CPLXSXP, Rcomplex, x)
SCALAR(Raw, RAWSXP, Rbyte, x)
SCALAR(String, STRSXP, SEXP, x)

/* As in GNU R there is one of each, which packages keep without protecting. */
SEXP R_TrueValue, R_FalseValue, R_LogicalNAValue;
SEXP Rf_ScalarLogical(int x) { return x == NA_LOGICAL ? R_LogicalNAValue : x ? R_TrueValue : R_FalseValue; }

int LENGTH_EX(SEXP x, const char *file, int line) { return LENGTH(x); }
R_xlen_t XLENGTH_EX(SEXP x) { return XLENGTH(x); }

static SEXP make_resizable(SEXP x) {
  x->truelength = XLENGTH(x);
  SET_GROWABLE_BIT(x);
  return x;
}

SEXP R_allocResizableVector(SEXPTYPE type, R_xlen_t max_length) {
  return make_resizable(Rf_allocVector(type, max_length));
}

SEXP R_duplicateAsResizable(SEXP x) {
  SEXP copy = Rf_allocVector(x->type, XLENGTH(x));
  read_elements(x, 0, copy->length, copy->data);
  DUPLICATE_ATTRIB(copy, x);
  for (R_xlen_t i = 0; has_type(x, LIST_TYPES) && i < copy->length; i++) {
    SET_VECTOR_ELT(copy, i, Rf_duplicate(VECTOR_ELT(x, i)));
  }
  return make_resizable(copy);
}

bool R_isResizable(SEXP x) { return Rf_isVector(x) && x->flags & GROWABLE && x->length <= x->truelength; }
R_xlen_t R_maxLength(SEXP x) { return R_isResizable(x) ? x->truelength : Rf_xlength(x); }

void R_resizeVector(SEXP x, R_xlen_t n) {
  if (n < 0) Rf_error("invalid negative 'newlen'");
  if (n == Rf_xlength(x)) return;
  if (!R_isResizable(x)) Rf_error("not a resizable vector");
  if (n > x->truelength) Rf_error("'newlen' is too large");
  Rf_setAttrib(x, R_DimSymbol, NIL);
  Rf_setAttrib(x, R_NamesSymbol, NIL);
  for (R_xlen_t i = n; has_type(x, POINTER_TYPES) && i < x->length; i++) {
    ((SEXP *) x->data)[i] = x->type == STRSXP ? R_BlankString : NIL;
  }
  SETLENGTH(x, n);
}
