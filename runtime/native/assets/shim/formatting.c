/* Formatting numbers as print() does. The results of the Encode functions last until the next call. */

static int *get_format_info(SEXP x, R_xlen_t count, int min_decimals) {
  return INTEGER(call_r("format.info", 3, with_length(x, count), NIL, Rf_ScalarInteger(min_decimals)));
}

static SEXP to_vector(SEXPTYPE type, const void *elements, R_xlen_t count) {
  SEXP x = Rf_allocVector(type, count);
  memcpy(x->data, elements, count * element_size(type));
  return x;
}

void formatLogicalS(SEXP x, R_xlen_t count, int *width) { *width = get_format_info(x, count, 0)[0]; }
void formatIntegerS(SEXP x, R_xlen_t count, int *width) { formatLogicalS(x, count, width); }

void formatRealS(SEXP x, R_xlen_t count, int *width, int *decimals, int *exponent_width, int min_decimals) {
  int *info = get_format_info(x, count, min_decimals);
  *width = info[0], *decimals = info[1], *exponent_width = info[2];
}

void formatComplexS(SEXP x, R_xlen_t count, int *a, int *b, int *c, int *d, int *e, int *f, int min_decimals) {
  int *info = get_format_info(x, count, min_decimals), *fields[] = {a, b, c, d, e, f};
  for (int i = 0; i < 6; i++) *fields[i] = info[i];
}

void Rf_formatLogical(const int *x, R_xlen_t count, int *width) {
  formatLogicalS(to_vector(LGLSXP, x, count), count, width);
}

void Rf_formatInteger(const int *x, R_xlen_t count, int *width) {
  formatIntegerS(to_vector(INTSXP, x, count), count, width);
}

void Rf_formatReal(const double *x, R_xlen_t count, int *width, int *decimals, int *exponent_width, int min_decimals) {
  formatRealS(to_vector(REALSXP, x, count), count, width, decimals, exponent_width, min_decimals);
}

void Rf_formatComplex(const Rcomplex *x, R_xlen_t count, int *a, int *b, int *c, int *d, int *e, int *f, int decimals) {
  formatComplexS(to_vector(CPLXSXP, x, count), count, a, b, c, d, e, f, decimals);
}

static char encoded[1000];
#define ENCODE(...) (snprintf(encoded, sizeof encoded, __VA_ARGS__), encoded)

const char *Rf_EncodeLogical(int x, int width) {
  return ENCODE("%*s", width, x == NA_LOGICAL ? "NA" : x ? "TRUE" : "FALSE");
}
const char *Rf_EncodeInteger(int x, int width) {
  return x == NA_INTEGER ? ENCODE("%*s", width, "NA") : ENCODE("%*d", width, x);
}

const char *Rf_EncodeReal0(double x, int width, int decimals, int exponent_width, const char *decimal_mark) {
  if (!isfinite(x)) return ENCODE("%*s", width, R_IsNA(x) ? "NA" : isnan(x) ? "NaN" : x > 0 ? "Inf" : "-Inf");
  char digits[sizeof encoded];
  snprintf(digits, sizeof digits, exponent_width ? "%*.*e" : "%*.*f", width, decimals, x == 0 ? 0 : x);
  char *point = strchr(digits, '.');
  return point == NULL ? ENCODE("%s", digits)
                       : ENCODE("%.*s%s%s", (int) (point - digits), digits, decimal_mark, point + 1);
}

const char *Rf_EncodeReal(double x, int width, int decimals, int exponent_width, char decimal_mark) {
  return Rf_EncodeReal0(x, width, decimals, exponent_width, (char[]) {decimal_mark, '\0'});
}

const char *Rf_EncodeComplex(Rcomplex x, int a, int b, int c, int d, int e, int f, const char *decimal_mark) {
  if (R_IsNA(x.r) || R_IsNA(x.i)) return ENCODE("%*s", a + d + 2, "NA");
  const char *real = Rf_acopy_string(Rf_EncodeReal0(x.r, a, b, c, decimal_mark));
  const char *imaginary = Rf_acopy_string(Rf_EncodeReal0(fabs(x.i), d, e, f, decimal_mark));
  return ENCODE("%s%s%si", real, x.i < 0 ? "-" : "+", imaginary);
}

SEXP Rf_deparse1line(SEXP x, Rboolean abbreviate) { return call_r("deparse1", 1, x); }
void R_PV(SEXP x) { Rf_PrintValue(x); }
