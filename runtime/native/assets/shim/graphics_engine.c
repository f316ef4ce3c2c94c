/* The graphics engine's table of devices, its units and its text metrics. */

#define MAX_DEVICE_COUNT 64

/* A package's device, and the style that the runtime last set for it. */
typedef struct {
  GEDevDesc engine;
  R_GE_gcontext context;
} EngineDevice;

/* By device number. rinst's own devices are NULL here. */
static pGEDevDesc package_devices[MAX_DEVICE_COUNT];

int R_GE_getVersion(void) { return R_GE_version; }

void R_GE_checkVersionOrDie(int version) {
  if (version != R_GE_version) Rf_error("Graphics API version mismatch");
}

static int call_device_function(const char *function, int number) {
  return Rf_asInteger(call_r(function, 1, Rf_ScalarInteger(number + 1))) - 1;
}

int Rf_curDevice(void) { return Rf_asInteger(call_r("grDevices::dev.cur", 0)) - 1; }
int Rf_NumDevices(void) { return Rf_length(call_r("grDevices::dev.list", 0)) + 1; }
int Rf_NoDevices(void) { return Rf_NumDevices() == 1; }
int Rf_nextDevice(int number) { return call_device_function("grDevices::dev.next", number); }
int Rf_prevDevice(int number) { return call_device_function("grDevices::dev.prev", number); }
int Rf_selectDevice(int number) { return call_device_function("grDevices::dev.set", number); }
void Rf_killDevice(int number) { call_device_function("grDevices::dev.off", number); }
Rboolean R_CheckDeviceAvailableBool(void) { return Rf_NumDevices() < MAX_DEVICE_COUNT - 1; }

void R_CheckDeviceAvailable(void) {
  if (!R_CheckDeviceAvailableBool()) Rf_error("too many open devices");
}

pGEDevDesc GEcreateDevDesc(pDevDesc dev) {
  EngineDevice *device = R_Calloc(1, EngineDevice);
  device->engine = (GEDevDesc) {dev, dev->displayListOn, NIL, NIL, NIL, .recordGraphics = TRUE};
  device->context = (R_GE_gcontext) {.gamma = 1, .lwd = 1, .lend = GE_ROUND_CAP, .ljoin = GE_ROUND_JOIN, .lmitre = 10,
                                     .cex = 1, .ps = dev->startps, .lineheight = 1, .fontface = 1, .patternFill = NIL};
  if (dev->eventEnv == NULL) dev->eventEnv = NIL;
  return &device->engine;
}

void GEdestroyDevDesc(pGEDevDesc engine) {
  if (engine == NULL) return;
  free(engine->dev);
  free(engine);
}

/* `runtime/native/c_api/graphics_engine.ts` reads the fields in this order. */
void GEaddDevice2f(pGEDevDesc engine, const char *name, const char *filepath) {
  pDevDesc dev = engine->dev;
  double fields[] = {dev->left,     dev->right,         dev->bottom,      dev->top,
                     dev->ipr[0],   dev->ipr[1],        dev->startps,     dev->startcol,
                     dev->startfill, dev->displayListOn, dev->canHAdj,     dev->deviceVersion,
                     dev->wantSymbolUTF8 == TRUE, dev->cap != NULL, dev->haveTransparency != 1};
  SEXP description = Rf_protect(Rf_allocVector(VECSXP, 4));
  SET_VECTOR_ELT(description, 0, R_MakeExternalPtr(engine, NIL, NIL));
  SET_VECTOR_ELT(description, 1, Rf_mkString(name));
  SET_VECTOR_ELT(description, 2, filepath == NULL ? NIL : Rf_mkString(filepath));
  SET_VECTOR_ELT(description, 3, real_vector(fields, sizeof fields / sizeof *fields));
  package_devices[ask(OP_addDevice, id_of(description), 0, 0)] = engine;
  Rf_unprotect(1);
  if (dev->activate != NULL) dev->activate(dev);
}

void GEaddDevice2(pGEDevDesc engine, const char *name) { GEaddDevice2f(engine, name, NULL); }

/* The package has put the device's name in `.Device`. */
void GEaddDevice(pGEDevDesc engine) {
  GEaddDevice2(engine, CHAR(Rf_asChar(Rf_eval(Rf_install(".Device"), R_BaseEnv))));
}

/* A device's display list is empty when it is added. */
void GEinitDisplayList(pGEDevDesc engine) {}

/* For each of rinst's own devices, a description with its size and resolution and no callbacks. */
static DevDesc proxy_descriptions[MAX_DEVICE_COUNT];
static GEDevDesc proxy_devices[MAX_DEVICE_COUNT];

pGEDevDesc GEgetDevice(int number) {
  if (number <= 0 || number >= MAX_DEVICE_COUNT) return NULL;
  if (package_devices[number] != NULL) return package_devices[number];
  if (!ask(OP_describeDevice, number, 0, 0)) return NULL;
  double inches_per_unit = numbers[3], size = numbers[4], unit_size = size / 72 / inches_per_unit;
  proxy_descriptions[number] = (DevDesc) {0, numbers[0], numbers[1], numbers[2], .startps = size,
                                          .ipr = {inches_per_unit, inches_per_unit},
                                          .cra = {0.9 * unit_size, 1.2 * unit_size}, .eventEnv = NIL};
  proxy_devices[number] = (GEDevDesc) {&proxy_descriptions[number], FALSE, NIL, NIL, NIL};
  return &proxy_devices[number];
}

pGEDevDesc GEcurrentDevice(void) {
  if (Rf_NoDevices()) call_r("grDevices::openDefaultDevice", 0);
  return GEgetDevice(Rf_curDevice());
}

int Rf_ndevNumber(pDevDesc dev) {
  for (int number = 1; number < MAX_DEVICE_COUNT; number++) {
    pGEDevDesc engine = package_devices[number];
    if (dev == (engine != NULL ? engine->dev : &proxy_descriptions[number])) return number;
  }
  return 0;
}

int GEdeviceNumber(pGEDevDesc engine) { return Rf_ndevNumber(engine->dev); }
pGEDevDesc Rf_desc2GEDesc(pDevDesc dev) { return GEgetDevice(Rf_ndevNumber(dev)); }
void GEkillDevice(pGEDevDesc engine) { Rf_killDevice(GEdeviceNumber(engine)); }

/* The device units in one `unit` along an axis that spans `extent`. */
static double get_unit_size(GEUnit unit, double extent, double inches_per_unit) {
  if (unit == GE_DEVICE) return 1;
  return unit == GE_NDC ? extent : copysign(1 / inches_per_unit, extent) / (unit == GE_CM ? 2.54 : 1);
}

#define DEFINE_CONVERSIONS(LOCATION, DIMENSION, start, end, axis) \
  double GEtoDevice##DIMENSION(double value, GEUnit unit, pGEDevDesc d) { \
    return value * get_unit_size(unit, d->dev->end - d->dev->start, d->dev->ipr[axis]); \
  } \
  double GEfromDevice##DIMENSION(double value, GEUnit unit, pGEDevDesc d) { \
    return unit < GE_INCHES ? value / GEtoDevice##DIMENSION(1, unit, d) \
                            : value / fabs(GEtoDevice##DIMENSION(1, unit, d)); \
  } \
  double GEtoDevice##LOCATION(double value, GEUnit unit, pGEDevDesc d) { \
    return unit == GE_DEVICE ? value : d->dev->start + GEtoDevice##DIMENSION(value, unit, d); \
  } \
  double GEfromDevice##LOCATION(double value, GEUnit unit, pGEDevDesc d) { \
    return unit == GE_DEVICE ? value : (value - d->dev->start) / GEtoDevice##DIMENSION(1, unit, d); \
  }
DEFINE_CONVERSIONS(X, Width, left, right, 0)
DEFINE_CONVERSIONS(Y, Height, bottom, top, 1)

/* Leaves the ascent, descent, width and height in `numbers`. */
static void measure_text(const char *text, cetype_t encoding, const pGEcontext context, pGEDevDesc engine) {
  SEXP string = Rf_protect(Rf_mkCharCE(text, encoding == CE_SYMBOL ? CE_LATIN1 : encoding));
  SEXP family = Rf_protect(Rf_mkChar(context->fontfamily));
  numbers[0] = context->fontface, numbers[1] = context->cex * context->ps, numbers[2] = context->lineheight;
  ask(OP_measureText, GEdeviceNumber(engine), id_of(string), id_of(family));
  Rf_unprotect(2);
}

void GEStrMetric(const char *text, cetype_t encoding, const pGEcontext context, double *ascent, double *descent,
                 double *width, pGEDevDesc engine) {
  measure_text(text, encoding, context, engine);
  *ascent = numbers[0], *descent = numbers[1], *width = numbers[2];
}

double GEStrWidth(const char *text, cetype_t encoding, const pGEcontext context, pGEDevDesc engine) {
  measure_text(text, encoding, context, engine);
  return numbers[2];
}

double GEStrHeight(const char *text, cetype_t encoding, const pGEcontext context, pGEDevDesc engine) {
  measure_text(text, encoding, context, engine);
  return numbers[3];
}

void GEMetricInfo(int c, const pGEcontext context, double *ascent, double *descent, double *width, pGEDevDesc engine) {
  char text[8] = {0};
  Rf_ucstoutf8(text, abs(c));
  GEStrMetric(text, CE_UTF8, context, ascent, descent, width, engine);
}
