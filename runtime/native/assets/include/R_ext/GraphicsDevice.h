/*
 * The description of a graphics device, which a package fills in. GraphicsEngine.h includes this file.
 * Locations are in the device's own units. A callback that the device does not have is NULL.
 */
#ifndef RINST_R_EXT_GRAPHICSENGINE_H
#include <R_ext/GraphicsEngine.h>
#elif !defined(RINST_R_EXT_GRAPHICSDEVICE_H)
#define RINST_R_EXT_GRAPHICSDEVICE_H

typedef struct _DevDesc DevDesc, *pDevDesc;

struct _DevDesc {
  double left, right, bottom, top;
  double clipLeft, clipRight, clipBottom, clipTop;
  double xCharOffset, yCharOffset, yLineBias;
  /* Inches per device unit, and the size of a character in device units. */
  double ipr[2], cra[2];
  double gamma;
  Rboolean canClip, canChangeGamma;
  /* 0: text is left-justified; 1: also centred and right-justified; 2: any justification. */
  int canHAdj;
  double startps;
  int startcol, startfill, startlty, startfont;
  double startgamma;
  void *deviceSpecific;
  Rboolean displayListOn;
  Rboolean canGenMouseDown, canGenMouseMove, canGenMouseUp, canGenKeybd, canGenIdle, gettingEvent;
  void (*activate)(const pDevDesc);
  void (*circle)(double x, double y, double r, const pGEcontext, pDevDesc);
  void (*clip)(double x0, double x1, double y0, double y1, pDevDesc);
  void (*close)(pDevDesc);
  void (*deactivate)(pDevDesc);
  Rboolean (*locator)(double *x, double *y, pDevDesc);
  void (*line)(double x1, double y1, double x2, double y2, const pGEcontext, pDevDesc);
  void (*metricInfo)(int c, const pGEcontext, double *ascent, double *descent, double *width, pDevDesc);
  void (*mode)(int mode, pDevDesc);
  void (*newPage)(const pGEcontext, pDevDesc);
  void (*polygon)(int n, double *x, double *y, const pGEcontext, pDevDesc);
  void (*polyline)(int n, double *x, double *y, const pGEcontext, pDevDesc);
  void (*rect)(double x0, double y0, double x1, double y1, const pGEcontext, pDevDesc);
  void (*path)(double *x, double *y, int npoly, int *nper, Rboolean winding, const pGEcontext, pDevDesc);
  void (*raster)(unsigned int *raster, int w, int h, double x, double y, double width, double height, double rot,
                 Rboolean interpolate, const pGEcontext, pDevDesc);
  SEXP (*cap)(pDevDesc);
  void (*size)(double *left, double *right, double *bottom, double *top, pDevDesc);
  double (*strWidth)(const char *str, const pGEcontext, pDevDesc);
  void (*text)(double x, double y, const char *str, double rot, double hadj, const pGEcontext, pDevDesc);
  void (*onExit)(pDevDesc);
  SEXP (*getEvent)(SEXP, const char *);
  Rboolean (*newFrameConfirm)(pDevDesc);
  Rboolean hasTextUTF8;
  void (*textUTF8)(double x, double y, const char *str, double rot, double hadj, const pGEcontext, pDevDesc);
  double (*strWidthUTF8)(const char *str, const pGEcontext, pDevDesc);
  Rboolean wantSymbolUTF8, useRotatedTextInContour;
  SEXP eventEnv;
  void (*eventHelper)(pDevDesc, int code);
  int (*holdflush)(pDevDesc, int level);
  int haveTransparency, haveTransparentBg, haveRaster, haveCapture, haveLocator;
  SEXP (*setPattern)(SEXP pattern, pDevDesc);
  void (*releasePattern)(SEXP ref, pDevDesc);
  SEXP (*setClipPath)(SEXP path, SEXP ref, pDevDesc);
  void (*releaseClipPath)(SEXP ref, pDevDesc);
  SEXP (*setMask)(SEXP path, SEXP ref, pDevDesc);
  void (*releaseMask)(SEXP ref, pDevDesc);
  /* The engine version whose callbacks the device has. */
  int deviceVersion;
  Rboolean deviceClip;
  SEXP (*defineGroup)(SEXP source, int op, SEXP destination, pDevDesc);
  void (*useGroup)(SEXP ref, SEXP trans, pDevDesc);
  void (*releaseGroup)(SEXP ref, pDevDesc);
  void (*stroke)(SEXP path, const pGEcontext, pDevDesc);
  void (*fill)(SEXP path, int rule, const pGEcontext, pDevDesc);
  void (*fillStroke)(SEXP path, int rule, const pGEcontext, pDevDesc);
  SEXP (*capabilities)(SEXP cap);
  void (*glyph)(int n, int *glyphs, double *x, double *y, SEXP font, double size, int colour, double rot, pDevDesc);
  char reserved[64];
};

/* A colour has red in its lowest byte and alpha in its highest. */
#define R_RGBA(r, g, b, a) ((r) | (g) << 8 | (b) << 16 | (unsigned int) (a) << 24)
#define R_RGB(r, g, b) R_RGBA(r, g, b, 255)
#define R_RED(col) ((col) & 255)
#define R_GREEN(col) ((col) >> 8 & 255)
#define R_BLUE(col) ((col) >> 16 & 255)
#define R_ALPHA(col) ((col) >> 24 & 255)
#define R_OPAQUE(col) (R_ALPHA(col) == 255)
#define R_TRANSPARENT(col) (R_ALPHA(col) == 0)
#define R_TRANWHITE R_RGBA(255, 255, 255, 0)

/* Device numbers start at 0, which is the null device. */
int Rf_ndevNumber(pDevDesc);
int Rf_NumDevices(void);
int Rf_NoDevices(void);
int Rf_curDevice(void);
int Rf_nextDevice(int);
int Rf_prevDevice(int);
int Rf_selectDevice(int);
void Rf_killDevice(int);
void R_CheckDeviceAvailable(void);
Rboolean R_CheckDeviceAvailableBool(void);

#define ndevNumber Rf_ndevNumber
#define NumDevices Rf_NumDevices
#define NoDevices Rf_NoDevices
#define curDevice Rf_curDevice
#define nextDevice Rf_nextDevice
#define prevDevice Rf_prevDevice
#define selectDevice Rf_selectDevice
#define killDevice Rf_killDevice

extern Rboolean R_interrupts_suspended, mbcslocale;
extern int R_interrupts_pending;

void Rf_onintr(void);
size_t Rf_ucstoutf8(char *text, unsigned int code);
const char *Rf_utf8Toutf8NoPUA(const char *text);
#define utf8Toutf8NoPUA Rf_utf8Toutf8NoPUA

#define BEGIN_SUSPEND_INTERRUPTS \
  do { \
    Rboolean were_suspended = R_interrupts_suspended; \
    R_interrupts_suspended = TRUE;
#define END_SUSPEND_INTERRUPTS \
  R_interrupts_suspended = were_suspended; \
  } \
  while (0)

#endif
