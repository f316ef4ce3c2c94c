/* The graphics engine's accessors of patterns, clipping paths, masks, glyphs and colours. */

static SEXP get_field(SEXP list, const char *name) {
  SEXP names = Rf_getAttrib(list, R_NamesSymbol);
  for (int i = 0; i < Rf_length(names); i++) {
    if (strcmp(CHAR(STRING_ELT(names, i)), name) == 0) return VECTOR_ELT(list, i);
  }
  return NIL;
}

/* An integer attribute, which is 1 if it is absent. */
static int get_code(SEXP x, const char *name) {
  SEXP code = Rf_getAttrib(x, Rf_install(name));
  return code == NIL ? 1 : Rf_asInteger(code);
}

rcolor Rf_RGBpar3(SEXP colors, int index, rcolor background) {
  numbers[0] = index, numbers[1] = (int) background;
  ask_about(OP_convertColor, colors, NULL, NULL);
  return (int) numbers[0];
}

rcolor Rf_RGBpar(SEXP colors, int index) { return Rf_RGBpar3(colors, index, R_TRANWHITE); }
rcolor R_GE_str2col(const char *name) { return Rf_RGBpar(Rf_mkString(name), 0); }

const char *Rf_col2name(rcolor color) {
  numbers[0] = (int) color;
  return CHAR(ask_about(OP_nameColor, NULL, NULL, NULL));
}

double R_GE_linearGradientX1(SEXP x) { return Rf_asReal(get_field(x, "x1")); }
double R_GE_linearGradientY1(SEXP x) { return Rf_asReal(get_field(x, "y1")); }
double R_GE_linearGradientX2(SEXP x) { return Rf_asReal(get_field(x, "x2")); }
double R_GE_linearGradientY2(SEXP x) { return Rf_asReal(get_field(x, "y2")); }
int R_GE_linearGradientExtend(SEXP x) { return Rf_asInteger(get_field(x, "extend")); }
int R_GE_linearGradientNumStops(SEXP x) { return LENGTH(get_field(x, "stops")); }
double R_GE_radialGradientCX1(SEXP x) { return Rf_asReal(get_field(x, "cx1")); }
double R_GE_radialGradientCY1(SEXP x) { return Rf_asReal(get_field(x, "cy1")); }
double R_GE_radialGradientR1(SEXP x) { return Rf_asReal(get_field(x, "r1")); }
double R_GE_radialGradientCX2(SEXP x) { return Rf_asReal(get_field(x, "cx2")); }
double R_GE_radialGradientCY2(SEXP x) { return Rf_asReal(get_field(x, "cy2")); }
double R_GE_radialGradientR2(SEXP x) { return Rf_asReal(get_field(x, "r2")); }
int R_GE_radialGradientExtend(SEXP x) { return Rf_asInteger(get_field(x, "extend")); }
int R_GE_radialGradientNumStops(SEXP x) { return LENGTH(get_field(x, "stops")); }
double R_GE_tilingPatternX(SEXP x) { return Rf_asReal(get_field(x, "x")); }
double R_GE_tilingPatternY(SEXP x) { return Rf_asReal(get_field(x, "y")); }
double R_GE_tilingPatternWidth(SEXP x) { return Rf_asReal(get_field(x, "width")); }
double R_GE_tilingPatternHeight(SEXP x) { return Rf_asReal(get_field(x, "height")); }
int R_GE_tilingPatternExtend(SEXP x) { return Rf_asInteger(get_field(x, "extend")); }
SEXP R_GE_tilingPatternFunction(SEXP x) { return get_field(x, "f"); }
Rboolean R_GE_isPattern(SEXP x) { return Rf_inherits(x, "Pattern"); }
int R_GE_patternType(SEXP x) { return Rf_asInteger(get_field(x, "type")); }
int R_GE_clipPathFillRule(SEXP x) { return get_code(x, "rule"); }
int R_GE_maskType(SEXP x) { return get_code(x, "type"); }
SEXP R_GE_glyphInfoGlyphs(SEXP x) { return get_field(x, "glyphs"); }
SEXP R_GE_glyphInfoFonts(SEXP x) { return get_field(x, "fonts"); }
SEXP R_GE_glyphID(SEXP x) { return get_field(x, "id"); }
SEXP R_GE_glyphX(SEXP x) { return get_field(x, "x"); }
SEXP R_GE_glyphY(SEXP x) { return get_field(x, "y"); }
SEXP R_GE_glyphFont(SEXP x) { return get_field(x, "font"); }
SEXP R_GE_glyphSize(SEXP x) { return get_field(x, "size"); }
SEXP R_GE_glyphColour(SEXP x) { return get_field(x, "colour"); }
SEXP R_GE_glyphRotation(SEXP x) { return get_field(x, "rot"); }
Rboolean R_GE_hasGlyphRotation(SEXP x) { return get_field(x, "rot") != NIL; }
const char *R_GE_glyphFontFile(SEXP x) { return CHAR(Rf_asChar(get_field(x, "file"))); }
const char *R_GE_glyphFontFamily(SEXP x) { return CHAR(Rf_asChar(get_field(x, "family"))); }
const char *R_GE_glyphFontPSname(SEXP x) { return CHAR(Rf_asChar(get_field(x, "PSname"))); }
int R_GE_glyphFontIndex(SEXP x) { return Rf_asInteger(get_field(x, "index")); }
int R_GE_glyphFontStyle(SEXP x) { return Rf_asInteger(get_field(x, "style")); }
double R_GE_glyphFontWeight(SEXP x) { return Rf_asReal(get_field(x, "weight")); }
double R_GE_linearGradientStop(SEXP x, int index) { return REAL(get_field(x, "stops"))[index]; }
rcolor R_GE_linearGradientColour(SEXP x, int index) { return Rf_RGBpar(get_field(x, "colours"), index); }
double R_GE_radialGradientStop(SEXP x, int index) { return REAL(get_field(x, "stops"))[index]; }
rcolor R_GE_radialGradientColour(SEXP x, int index) { return Rf_RGBpar(get_field(x, "colours"), index); }

/* The standard code points of the Symbol font's glyphs that Adobe placed from U+F8E5 to U+F8FE. */
static const unsigned int SYMBOL_CODE_POINTS[] = {
  0x203E, 0x23D0, 0x23AF, 0x00AE, 0x00A9, 0x2122, 0x239B, 0x239C, 0x239D, 0x23A1, 0x23A2, 0x23A3, 0x23A7,
  0x23A8, 0x23A9, 0x23AA, 0x23AE, 0x239E, 0x239F, 0x23A0, 0x23A4, 0x23A5, 0x23A6, 0x23AB, 0x23AC, 0x23AD};

const char *Rf_utf8Toutf8NoPUA(const char *text) {
  char *result = R_alloc(strlen(text) + 1, 1), *end = result;
  for (const unsigned char *byte = (const unsigned char *) text; *byte != 0; byte++) {
    int is_private = byte[0] == 0xEF && byte[1] == 0xA3 && byte[2] >= 0xA5 && byte[2] <= 0xBE;
    if (is_private) end += Rf_ucstoutf8(end, SYMBOL_CODE_POINTS[byte[2] - 0xA5]), byte += 2;
    else *end++ = *byte;
  }
  *end = 0;
  return result;
}
