/* The part of the graphics engine that a graphics device needs. A package cannot define a graphics system. */
#ifndef RINST_R_EXT_GRAPHICSENGINE_H
#define RINST_R_EXT_GRAPHICSENGINE_H

#include <Rinternals.h>

#ifdef __cplusplus
extern "C" {
#endif

#define R_GE_definitions 13
#define R_GE_deviceClip 14
#define R_GE_group 15
#define R_GE_glyphs 16
#define R_GE_version R_GE_glyphs

int R_GE_getVersion(void);
void R_GE_checkVersionOrDie(int version);

typedef unsigned int rcolor;
typedef enum { GE_DEVICE, GE_NDC, GE_INCHES, GE_CM } GEUnit;
typedef enum { GE_ROUND_CAP = 1, GE_BUTT_CAP, GE_SQUARE_CAP } R_GE_lineend;
typedef enum { GE_ROUND_JOIN = 1, GE_MITRE_JOIN, GE_BEVEL_JOIN } R_GE_linejoin;

/* The style of one shape. The font size is `cex * ps` points, and `lwd` counts in 1/96 inch. */
typedef struct {
  int col, fill;
  double gamma, lwd;
  int lty;
  R_GE_lineend lend;
  R_GE_linejoin ljoin;
  double lmitre, cex, ps, lineheight;
  int fontface;
  char fontfamily[201];
  /* What the device's `setPattern` returned, or R_NilValue. */
  SEXP patternFill;
} R_GE_gcontext, *pGEcontext;

/* A line type holds the lengths of dashes and gaps, four bits each, from the lowest. */
#define LTY_BLANK -1
#define LTY_SOLID 0
#define LTY_DASHED 0x44
#define LTY_DOTTED 0x31
#define LTY_DOTDASH 0x3431
#define LTY_LONGDASH 0x37
#define LTY_TWODASH 0x2622

#define DEG2RAD 0.01745329251994329576
#define MAX_GRAPHICS_SYSTEMS 24

#include <R_ext/GraphicsDevice.h>

typedef struct _GEDevDesc {
  pDevDesc dev;
  Rboolean displayListOn;
  SEXP displayList, DLlastElt, savedSnapshot;
  Rboolean dirty, recordGraphics;
  void *gesd[MAX_GRAPHICS_SYSTEMS];
  Rboolean ask, appending;
} GEDevDesc, *pGEDevDesc;

/* The engine frees `dev`, which must come from malloc() or calloc(), after the device's `close`. */
pGEDevDesc GEcreateDevDesc(pDevDesc dev);
void GEdestroyDevDesc(pGEDevDesc);
void GEaddDevice(pGEDevDesc);
void GEaddDevice2(pGEDevDesc, const char *name);
void GEaddDevice2f(pGEDevDesc, const char *name, const char *filepath);
void GEinitDisplayList(pGEDevDesc);
void GEkillDevice(pGEDevDesc);
int GEdeviceNumber(pGEDevDesc);
pGEDevDesc GEgetDevice(int number);
pGEDevDesc GEcurrentDevice(void);
pGEDevDesc Rf_desc2GEDesc(pDevDesc);

double GEfromDeviceX(double value, GEUnit, pGEDevDesc);
double GEfromDeviceY(double value, GEUnit, pGEDevDesc);
double GEfromDeviceWidth(double value, GEUnit, pGEDevDesc);
double GEfromDeviceHeight(double value, GEUnit, pGEDevDesc);
double GEtoDeviceX(double value, GEUnit, pGEDevDesc);
double GEtoDeviceY(double value, GEUnit, pGEDevDesc);
double GEtoDeviceWidth(double value, GEUnit, pGEDevDesc);
double GEtoDeviceHeight(double value, GEUnit, pGEDevDesc);

/* Text is measured in device units. */
double GEStrWidth(const char *text, cetype_t, const pGEcontext, pGEDevDesc);
double GEStrHeight(const char *text, cetype_t, const pGEcontext, pGEDevDesc);
void GEStrMetric(const char *text, cetype_t, const pGEcontext, double *ascent, double *descent, double *width,
                 pGEDevDesc);
void GEMetricInfo(int c, const pGEcontext, double *ascent, double *descent, double *width, pGEDevDesc);

rcolor R_GE_str2col(const char *name);
rcolor Rf_RGBpar(SEXP colors, int index);
rcolor Rf_RGBpar3(SEXP colors, int index, rcolor background);
const char *Rf_col2name(rcolor);

#define fromDeviceX GEfromDeviceX
#define fromDeviceY GEfromDeviceY
#define fromDeviceWidth GEfromDeviceWidth
#define fromDeviceHeight GEfromDeviceHeight
#define toDeviceX GEtoDeviceX
#define toDeviceY GEtoDeviceY
#define toDeviceWidth GEtoDeviceWidth
#define toDeviceHeight GEtoDeviceHeight
#define desc2GEDesc Rf_desc2GEDesc
#define RGBpar Rf_RGBpar
#define RGBpar3 Rf_RGBpar3
#define col2name Rf_col2name

#define R_GE_linearGradientPattern 1
#define R_GE_radialGradientPattern 2
#define R_GE_tilingPattern 3
#define R_GE_patternExtendPad 1
#define R_GE_patternExtendRepeat 2
#define R_GE_patternExtendReflect 3
#define R_GE_patternExtendNone 4
#define R_GE_nonZeroWindingRule 1
#define R_GE_evenOddRule 2
#define R_GE_alphaMask 1
#define R_GE_luminanceMask 2
#define R_GE_text_style_normal 1
#define R_GE_text_style_italic 2
#define R_GE_text_style_oblique 3

#define R_GE_compositeClear 1
#define R_GE_compositeSource 2
#define R_GE_compositeOver 3
#define R_GE_compositeIn 4
#define R_GE_compositeOut 5
#define R_GE_compositeAtop 6
#define R_GE_compositeDest 7
#define R_GE_compositeDestOver 8
#define R_GE_compositeDestIn 9
#define R_GE_compositeDestOut 10
#define R_GE_compositeDestAtop 11
#define R_GE_compositeXor 12
#define R_GE_compositeAdd 13
#define R_GE_compositeSaturate 14
#define R_GE_compositeMultiply 15
#define R_GE_compositeScreen 16
#define R_GE_compositeOverlay 17
#define R_GE_compositeDarken 18
#define R_GE_compositeLighten 19
#define R_GE_compositeColorDodge 20
#define R_GE_compositeColorBurn 21
#define R_GE_compositeHardLight 22
#define R_GE_compositeSoftLight 23
#define R_GE_compositeDifference 24
#define R_GE_compositeExclusion 25

/* Indices into the list that a device's `capabilities` completes. */
#define R_GE_capability_semiTransparency 0
#define R_GE_capability_transparentBackground 1
#define R_GE_capability_rasterImage 2
#define R_GE_capability_capture 3
#define R_GE_capability_locator 4
#define R_GE_capability_events 5
#define R_GE_capability_patterns 6
#define R_GE_capability_clippingPaths 7
#define R_GE_capability_masks 8
#define R_GE_capability_compositing 9
#define R_GE_capability_transformations 10
#define R_GE_capability_paths 11
#define R_GE_capability_glyphs 12

/* The fields of the patterns, clipping paths, masks and glyphs that a device receives. */
double R_GE_linearGradientX1(SEXP);
double R_GE_linearGradientY1(SEXP);
double R_GE_linearGradientX2(SEXP);
double R_GE_linearGradientY2(SEXP);
int R_GE_linearGradientExtend(SEXP);
int R_GE_linearGradientNumStops(SEXP);
double R_GE_radialGradientCX1(SEXP);
double R_GE_radialGradientCY1(SEXP);
double R_GE_radialGradientR1(SEXP);
double R_GE_radialGradientCX2(SEXP);
double R_GE_radialGradientCY2(SEXP);
double R_GE_radialGradientR2(SEXP);
int R_GE_radialGradientExtend(SEXP);
int R_GE_radialGradientNumStops(SEXP);
double R_GE_tilingPatternX(SEXP);
double R_GE_tilingPatternY(SEXP);
double R_GE_tilingPatternWidth(SEXP);
double R_GE_tilingPatternHeight(SEXP);
int R_GE_tilingPatternExtend(SEXP);
SEXP R_GE_tilingPatternFunction(SEXP);
Rboolean R_GE_isPattern(SEXP);
int R_GE_patternType(SEXP);
int R_GE_clipPathFillRule(SEXP);
int R_GE_maskType(SEXP);
SEXP R_GE_glyphInfoGlyphs(SEXP);
SEXP R_GE_glyphInfoFonts(SEXP);
SEXP R_GE_glyphID(SEXP);
SEXP R_GE_glyphX(SEXP);
SEXP R_GE_glyphY(SEXP);
SEXP R_GE_glyphFont(SEXP);
SEXP R_GE_glyphSize(SEXP);
SEXP R_GE_glyphColour(SEXP);
SEXP R_GE_glyphRotation(SEXP);
Rboolean R_GE_hasGlyphRotation(SEXP);
const char *R_GE_glyphFontFile(SEXP);
const char *R_GE_glyphFontFamily(SEXP);
const char *R_GE_glyphFontPSname(SEXP);
int R_GE_glyphFontIndex(SEXP);
int R_GE_glyphFontStyle(SEXP);
double R_GE_glyphFontWeight(SEXP);
double R_GE_linearGradientStop(SEXP, int index);
rcolor R_GE_linearGradientColour(SEXP, int index);
double R_GE_radialGradientStop(SEXP, int index);
rcolor R_GE_radialGradientColour(SEXP, int index);

#ifdef __cplusplus
}
#endif

#endif
