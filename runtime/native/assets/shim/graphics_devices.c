/* What the runtime calls to draw on a package's device. `pointer` refers to its EngineDevice. */

#define PACKAGE_DEVICE ((EngineDevice *) R_ExternalPtrAddr(pointer))

/*
 * Defines a routine that draws. The context is a copy, because a callback that draws a definition changes the
 * device's own. `v` is the vector of numbers in `values`.
 */
#define DRAWING_ROUTINE(name, ...) \
  SEXP rinst_device_##name(SEXP pointer, SEXP values, SEXP object) { \
    pDevDesc dev = PACKAGE_DEVICE->engine.dev; \
    R_GE_gcontext context = PACKAGE_DEVICE->context; \
    double *v = REAL(values); \
    if (dev->mode != NULL) dev->mode(1, dev); \
    __VA_ARGS__; \
    if (dev->mode != NULL) dev->mode(0, dev); \
    return NIL; \
  }

static void warn_unsupported(const char *feature) { Rf_warning("%s is not implemented for this device", feature); }

/* `pattern` is what the device returned for a pattern fill, or NULL. */
SEXP rinst_device_set_pen(SEXP pointer, SEXP values, SEXP pattern) {
  pGEcontext context = &PACKAGE_DEVICE->context;
  double *v = REAL(values);
  context->col = v[0], context->fill = v[1], context->lwd = v[2], context->lty = (unsigned int) v[3];
  context->lend = v[4], context->ljoin = v[5], context->lmitre = v[6];
  if (context->patternFill != NIL) R_ReleaseObject(context->patternFill);
  if (pattern != NIL) R_PreserveObject(pattern);
  context->patternFill = pattern;
  return NIL;
}

SEXP rinst_device_set_font(SEXP pointer, SEXP values, SEXP family) {
  pGEcontext context = &PACKAGE_DEVICE->context;
  context->fontface = REAL(values)[0], context->ps = REAL(values)[1];
  snprintf(context->fontfamily, sizeof context->fontfamily, "%s", CHAR(STRING_ELT(family, 0)));
  return NIL;
}

DRAWING_ROUTINE(new_page, {
  if (dev->deviceVersion >= R_GE_definitions) {
    dev->releasePattern(NIL, dev);
    dev->releaseClipPath(NIL, dev);
    dev->releaseMask(NIL, dev);
  }
  if (dev->deviceVersion >= R_GE_group) dev->releaseGroup(NIL, dev);
  dev->newPage(&context, dev);
})

DRAWING_ROUTINE(clip, {
  dev->clipLeft = fmin(v[0], v[1]), dev->clipRight = fmax(v[0], v[1]);
  dev->clipBottom = fmin(v[2], v[3]), dev->clipTop = fmax(v[2], v[3]);
  if (dev->clip != NULL) dev->clip(v[0], v[1], v[2], v[3], dev);
})

/* The vertices of a shape are all its x coordinates followed by all its y coordinates. */
#define VERTEX_COUNT (LENGTH(values) / 2)

DRAWING_ROUTINE(line, dev->line(v[0], v[2], v[1], v[3], &context, dev))
DRAWING_ROUTINE(polyline, dev->polyline(VERTEX_COUNT, v, v + VERTEX_COUNT, &context, dev))
DRAWING_ROUTINE(polygon, dev->polygon(VERTEX_COUNT, v, v + VERTEX_COUNT, &context, dev))
DRAWING_ROUTINE(rectangle, dev->rect(v[0], v[2], v[1], v[3], &context, dev))
DRAWING_ROUTINE(circle, dev->circle(v[0], v[1], v[2], &context, dev))

/* `object` is whether the rule is the winding rule, followed by the vertex count of each ring. */
DRAWING_ROUTINE(path, {
  if (dev->path == NULL) warn_unsupported("path rendering");
  else dev->path(v, v + VERTEX_COUNT, LENGTH(object) - 1, INTEGER(object) + 1, INTEGER(object)[0], &context, dev);
})

DRAWING_ROUTINE(text, {
  (dev->hasTextUTF8 == TRUE ? dev->textUTF8 : dev->text)(v[0], v[1], CHAR(STRING_ELT(object, 0)), v[2], v[3], &context,
                                                         dev);
})

DRAWING_ROUTINE(raster, {
  if (dev->raster == NULL) warn_unsupported("raster rendering");
  else dev->raster((unsigned int *) INTEGER(object), v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], &context, dev);
})

/* `values` is whether to stroke, whether to fill, and the fill rule. */
DRAWING_ROUTINE(paint_path, {
  if (!v[1]) dev->stroke(object, &context, dev);
  else (v[0] ? dev->fillStroke : dev->fill)(object, v[2], &context, dev);
})

DRAWING_ROUTINE(use_group, dev->useGroup(VECTOR_ELT(object, 0), VECTOR_ELT(object, 1), dev))

/* `object` is the glyph ids, the font, and the size, colour and angle. */
DRAWING_ROUTINE(glyphs, {
  double *style = REAL(VECTOR_ELT(object, 2));
  dev->glyph(VERTEX_COUNT, INTEGER(VECTOR_ELT(object, 0)), v, v + VERTEX_COUNT, VECTOR_ELT(object, 1), style[0],
             style[1], style[2], dev);
})

SEXP rinst_device_measure_width(SEXP pointer, SEXP text) {
  pDevDesc dev = PACKAGE_DEVICE->engine.dev;
  double (*measure)(const char *, const pGEcontext, pDevDesc) =
    dev->hasTextUTF8 == TRUE ? dev->strWidthUTF8 : dev->strWidth;
  return Rf_ScalarReal(measure(CHAR(STRING_ELT(text, 0)), &PACKAGE_DEVICE->context, dev));
}

SEXP rinst_device_measure_character(SEXP pointer, SEXP code) {
  pDevDesc dev = PACKAGE_DEVICE->engine.dev;
  double metrics[3] = {0};
  dev->metricInfo(Rf_asInteger(code), &PACKAGE_DEVICE->context, metrics, metrics + 1, metrics + 2, dev);
  return real_vector(metrics, 3);
}

SEXP rinst_device_set_pattern(SEXP pointer, SEXP pattern) {
  pDevDesc dev = PACKAGE_DEVICE->engine.dev;
  return dev->setPattern(pattern, dev);
}

SEXP rinst_device_set_clip_path(SEXP pointer, SEXP draw, SEXP reference) {
  pDevDesc dev = PACKAGE_DEVICE->engine.dev;
  return dev->setClipPath(draw, reference, dev);
}

SEXP rinst_device_set_mask(SEXP pointer, SEXP draw, SEXP reference) {
  pDevDesc dev = PACKAGE_DEVICE->engine.dev;
  return dev->setMask(draw, reference, dev);
}

SEXP rinst_device_define_group(SEXP pointer, SEXP draw_source, SEXP operator, SEXP draw_destination) {
  pDevDesc dev = PACKAGE_DEVICE->engine.dev;
  return dev->defineGroup(draw_source, Rf_asInteger(operator), draw_destination, dev);
}

SEXP rinst_device_get_capabilities(SEXP pointer, SEXP defaults) {
  pDevDesc dev = PACKAGE_DEVICE->engine.dev;
  SEXP result = dev->deviceVersion >= R_GE_group && dev->capabilities != NULL ? dev->capabilities(defaults) : NIL;
  return result == NIL ? defaults : result;
}

SEXP rinst_device_capture(SEXP pointer) {
  pDevDesc dev = PACKAGE_DEVICE->engine.dev;
  return dev->cap(dev);
}

SEXP rinst_device_close(SEXP pointer) {
  EngineDevice *device = PACKAGE_DEVICE;
  package_devices[GEdeviceNumber(&device->engine)] = NULL;
  R_ClearExternalPtr(pointer);
  if (device->context.patternFill != NIL) R_ReleaseObject(device->context.patternFill);
  device->engine.dev->close(device->engine.dev);
  GEdestroyDevDesc(&device->engine);
  return NIL;
}
