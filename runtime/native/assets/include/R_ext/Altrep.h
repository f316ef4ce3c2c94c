/* Vectors whose elements a package computes. */
#ifndef RINST_R_EXT_ALTREP_H
#define RINST_R_EXT_ALTREP_H

#include <Rinternals.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
  SEXP ptr;
} R_altrep_class_t;
#define R_SEXP(class_) ((class_).ptr)
#define R_SUBTYPE_INIT(x) { x }

SEXP R_new_altrep(R_altrep_class_t class_, SEXP data1, SEXP data2);
Rboolean R_altrep_inherits(SEXP x, R_altrep_class_t class_);
R_altrep_class_t R_make_altlogical_class(const char *name, const char *package, DllInfo *library);
R_altrep_class_t R_make_altinteger_class(const char *name, const char *package, DllInfo *library);
R_altrep_class_t R_make_altreal_class(const char *name, const char *package, DllInfo *library);
R_altrep_class_t R_make_altcomplex_class(const char *name, const char *package, DllInfo *library);
R_altrep_class_t R_make_altstring_class(const char *name, const char *package, DllInfo *library);
R_altrep_class_t R_make_altraw_class(const char *name, const char *package, DllInfo *library);
R_altrep_class_t R_make_altlist_class(const char *name, const char *package, DllInfo *library);
void *DATAPTR_RW(SEXP x);

#define R_ALTREP_METHOD(family, name, result, parameters) \
  typedef result(*R_##family##_##name##_method_t) parameters; \
  void R_set_##family##_##name##_method(R_altrep_class_t class_, R_##family##_##name##_method_t method);
#include <R_ext/altrep_methods.def>
#undef R_ALTREP_METHOD

#ifdef __cplusplus
}
#endif

#endif
