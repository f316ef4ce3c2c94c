/*
 * ALTREP classes. Such a vector has no `data`: each accessor asks the methods of its class. In the runtime it is a
 * lazy vector, which calls the routines at the end of this file.
 */

typedef struct {
  SEXPTYPE type;
#define R_ALTREP_METHOD(family, name, result, parameters) R_##family##_##name##_method_t family##_##name;
#include <R_ext/altrep_methods.def>
#undef R_ALTREP_METHOD
} AltrepClass;

#define R_ALTREP_METHOD(family, name, result, parameters) \
  void R_set_##family##_##name##_method(R_altrep_class_t class, R_##family##_##name##_method_t method) { \
    ((AltrepClass *) class.ptr->data)->family##_##name = method; \
  }
#include <R_ext/altrep_methods.def>
#undef R_ALTREP_METHOD

static Stack altrep_classes;

static R_altrep_class_t new_altrep_class(SEXPTYPE type, const char *name, const char *package) {
  AltrepClass *methods = R_Calloc(1, AltrepClass);
  methods->type = type;
  SEXP class = R_MakeExternalPtr(methods, NIL, NIL);
  class->attributes = Rf_list3(Rf_install(name), Rf_install(package), Rf_ScalarInteger(type));
  R_PreserveObject(class);
  push(&altrep_classes, class);
  return (R_altrep_class_t) {class};
}

#define CLASS_MAKER(family, type) \
  R_altrep_class_t R_make_##family##_class(const char *name, const char *package, DllInfo *library) { \
    return new_altrep_class(type, name, package); \
  }
CLASS_MAKER(altlogical, LGLSXP)
CLASS_MAKER(altinteger, INTSXP)
CLASS_MAKER(altreal, REALSXP)
CLASS_MAKER(altcomplex, CPLXSXP)
CLASS_MAKER(altstring, STRSXP)
CLASS_MAKER(altraw, RAWSXP)
CLASS_MAKER(altlist, VECSXP)

SEXP R_new_altrep(R_altrep_class_t class, SEXP data1, SEXP data2) {
  SEXP x = new_node(((AltrepClass *) class.ptr->data)->type);
  x->length = -1;
  x->altrep = Rf_cons(data1, captured(data2));
  x->altrep->tag = class.ptr;
  return x;
}

/* The runtime's compact sequences appear as vectors of GNU R's class for them, whose object is its method table. */
static SEXP get_sequence_class(void) {
  enum { INTEGER_METHOD_COUNT = 18 };
  static SEXP class;
  if (class != NULL) return class;
  R_PreserveObject(class = Rf_allocVector(RAWSXP, INTEGER_METHOD_COUNT * sizeof(void *)));
  class->attributes = Rf_list3(Rf_install("compact_intseq"), R_BaseSymbol, Rf_ScalarInteger(INTSXP));
  return class;
}

int ALTREP(SEXP x) { return is_altrep(x) || is_sequence(x); }
SEXP ALTREP_CLASS(SEXP x) { return is_altrep(x) ? x->altrep->tag : is_sequence(x) ? get_sequence_class() : NIL; }
Rboolean R_altrep_inherits(SEXP x, R_altrep_class_t class) { return ALTREP_CLASS(x) == class.ptr; }
SEXP R_altrep_class_name(SEXP x) { return CAR(ALTREP_CLASS(x)->attributes); }
SEXP R_altrep_class_package(SEXP x) { return CADR(ALTREP_CLASS(x)->attributes); }

SEXP R_altrep_data1(SEXP x) {
  return is_altrep(x) ? x->altrep->car : real_vector((double[]) {x->length, x->changed_from, x->changed_to}, 3);
}

SEXP R_altrep_data2(SEXP x) { return is_altrep(x) ? x->altrep->cdr : NIL; }
void R_set_altrep_data1(SEXP x, SEXP value) { x->altrep->car = captured(value); }
void R_set_altrep_data2(SEXP x, SEXP value) { x->altrep->cdr = captured(value); }

static AltrepClass *get_methods(SEXP x) { return x->altrep->tag->data; }

static R_xlen_t altrep_length(SEXP x) {
  if (get_methods(x)->altrep_Length == NULL) Rf_error("no ALTREP Length method defined");
  return x->length = get_methods(x)->altrep_Length(x);
}

static void *altrep_data(SEXP x, Rboolean writable) {
  if (get_methods(x)->altvec_Dataptr == NULL) Rf_error("cannot access data pointer for this ALTVEC object");
  return get_methods(x)->altvec_Dataptr(x, writable);
}

static const void *altrep_data_or_null(SEXP x) {
  return get_methods(x)->altvec_Dataptr_or_null == NULL ? NULL : get_methods(x)->altvec_Dataptr_or_null(x);
}

#define FOR_NUMBER_FAMILIES(action) \
  action(LGLSXP, altlogical, int) action(INTSXP, altinteger, int) action(REALSXP, altreal, double) \
    action(CPLXSXP, altcomplex, Rcomplex) action(RAWSXP, altraw, Rbyte)
#define FOR_ALL_FAMILIES(action) \
  FOR_NUMBER_FAMILIES(action) action(STRSXP, altstring, SEXP) action(VECSXP, altlist, SEXP)

/* Copies `count` elements from index `from` on, by the first method that avoids expanding the vector. */
static void read_altrep(SEXP x, R_xlen_t from, R_xlen_t count, void *buffer) {
  AltrepClass *methods = get_methods(x);
#define BY_REGION(sexptype, family, element) \
  if (x->type == sexptype && methods->family##_Get_region != NULL && (count > 1 || methods->family##_Elt == NULL)) { \
    methods->family##_Get_region(x, from, count, buffer); \
    return; \
  }
  FOR_NUMBER_FAMILIES(BY_REGION)
#define BY_ELEMENT(sexptype, family, element) \
  if (x->type == sexptype && methods->family##_Elt != NULL) { \
    for (R_xlen_t i = 0; i < count; i++) ((element *) buffer)[i] = methods->family##_Elt(x, from + i); \
    return; \
  }
  FOR_ALL_FAMILIES(BY_ELEMENT)
  size_t size = element_size(x->type);
  memcpy(buffer, (char *) altrep_data(x, FALSE) + from * size, count * size);
}

static void set_altrep_element(SEXP x, R_xlen_t index, SEXP value) {
  R_altlist_Set_elt_method_t method =
    x->type == STRSXP ? get_methods(x)->altstring_Set_elt : get_methods(x)->altlist_Set_elt;
  if (method == NULL) Rf_error("No Set_elt found for ALT%s class", x->type == STRSXP ? "STRING" : "LIST");
  method(x, index, value);
  note_change(x, CONTENT_CHANGED);
}

/* NULL if the class leaves the copying to us. */
static SEXP duplicate_altrep(SEXP x, int deep) {
  if (get_methods(x)->altrep_DuplicateEX != NULL) return get_methods(x)->altrep_DuplicateEX(x, deep);
  SEXP copy = get_methods(x)->altrep_Duplicate == NULL ? NULL : get_methods(x)->altrep_Duplicate(x, deep);
  if (copy != NULL && copy != x) copy_attributes(copy, x, deep);
  return copy;
}

static SEXP coerce_altrep(SEXP x, SEXPTYPE type) {
  SEXP result = get_methods(x)->altrep_Coerce == NULL ? NULL : get_methods(x)->altrep_Coerce(x, type);
  if (result != NULL) copy_attributes(result, x, FALSE);
  return result;
}

#define METADATA(NAME, family) \
  int NAME##_IS_SORTED(SEXP x) { \
    if (is_altrep(x) && get_methods(x)->family##_Is_sorted != NULL) return get_methods(x)->family##_Is_sorted(x); \
    return is_sequence(x) ? x->changed_to : UNKNOWN_SORTEDNESS; \
  } \
  int NAME##_NO_NA(SEXP x) { \
    return is_altrep(x) && get_methods(x)->family##_No_NA != NULL ? get_methods(x)->family##_No_NA(x) : is_sequence(x); \
  }
METADATA(LOGICAL, altlogical)
METADATA(INTEGER, altinteger)
METADATA(REAL, altreal)
METADATA(STRING, altstring)

/* A pointer to the class's own numbers, or a plain vector of the elements. */
SEXP rinst_load_altrep(SEXP x) {
  if (XLENGTH(x) == 0 || get_methods(x)->altvec_Dataptr == NULL) return with_length(x, XLENGTH(x));
  void *data = altrep_data(x, FALSE);
  if (has_type(x, NUMBER_TYPES)) return R_MakeExternalPtr(data, NIL, NIL);
  SEXP plain = Rf_allocVector(x->type, XLENGTH(x));
  memcpy(plain->data, data, plain->length * sizeof(SEXP));
  return plain;
}

SEXP rinst_subset_altrep(SEXP x, SEXP indices) {
  R_altvec_Extract_subset_method_t method = get_methods(x)->altvec_Extract_subset;
  SEXP result = method == NULL || XLENGTH(indices) == 1 ? NULL : method(x, indices, NIL);
  if (result != NULL) return result;
  result = Rf_allocVector(x->type, XLENGTH(indices));
  for (R_xlen_t i = 0; i < result->length; i++) {
    int index = INTEGER(indices)[i];
    if (index < 1 || index > XLENGTH(x)) set_missing(result, i);
    else read_altrep(x, index - 1, 1, (char *) result->data + i * element_size(x->type));
  }
  return result;
}

SEXP rinst_summarize_altrep(SEXP x, SEXP name, SEXP skips_na) {
  AltrepClass *methods = get_methods(x);
  int is_real = x->type == REALSXP;
  R_altreal_Sum_method_t method = NULL;
  if (name == Rf_install("min")) method = is_real ? methods->altreal_Min : methods->altinteger_Min;
  if (name == Rf_install("max")) method = is_real ? methods->altreal_Max : methods->altinteger_Max;
  if (name == Rf_install("sum")) {
    method = is_real ? methods->altreal_Sum : x->type == INTSXP ? methods->altinteger_Sum : methods->altlogical_Sum;
  }
  SEXP result = method == NULL ? NULL : method(x, Rf_asLogical(skips_na));
  return result == NULL ? NIL : result;
}

/* Rebuilds a vector that GNU R saved as the state of its class. NULL if no loaded class can. */
SEXP rinst_unserialize_altrep(SEXP name, SEXP package, SEXP state) {
  for (size_t i = altrep_classes.count; i-- > 0;) {
    SEXP class = altrep_classes.items[i];
    AltrepClass *methods = class->data;
    if (CAR(class->attributes) != name || CADR(class->attributes) != package) continue;
    if (methods->altrep_Unserialize != NULL) return methods->altrep_Unserialize(class, state);
    if (methods->altrep_UnserializeEX != NULL) return methods->altrep_UnserializeEX(class, state, NIL, 0, 0);
  }
  return NIL;
}
