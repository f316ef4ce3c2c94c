/* Optimisation and quadrature, by the same code as optim() and integrate(). */

typedef struct {
  int n;
  /* The whole point. R sees only the coordinates that `mask`, if there is one, leaves free. */
  double *x, *gradient;
  const int *mask;
  optimfn *fn;
  optimgr *gr;
  void *data;
} Objective;

static void scatter(Objective *objective, SEXP values) {
  for (int i = 0, k = 0; i < objective->n; i++) {
    if (objective->mask == NULL || objective->mask[i]) objective->x[i] = REAL(values)[k++];
  }
}

static SEXP gathered(const Objective *objective, const double *values) {
  SEXP free_values = Rf_allocVector(REALSXP, objective->n);
  int count = 0;
  for (int i = 0; i < objective->n; i++) {
    if (objective->mask == NULL || objective->mask[i]) REAL(free_values)[count++] = values[i];
  }
  return count == objective->n ? free_values : Rf_lengthgets(free_values, count);
}

static SEXP objective_value(SEXP point, void *data) {
  Objective *objective = data;
  scatter(objective, point);
  return Rf_ScalarReal(objective->fn(objective->n, objective->x, objective->data));
}

static SEXP objective_gradient(SEXP point, void *data) {
  Objective *objective = data;
  scatter(objective, point);
  objective->gr(objective->n, objective->x, objective->gradient, objective->data);
  return gathered(objective, objective->gradient);
}

/* Gives optim()'s result, with the best point left in `objective->x`. */
static SEXP minimise(Objective objective, const char *method, SEXP lower, SEXP upper, const char **names,
                     const double *values, double *minimum, int *fn_count, int *gr_count, int *fail) {
  SEXP control = Rf_mkNamed(REALSXP, names);
  memcpy(REAL(control), values, LENGTH(control) * sizeof(double));
  objective.gradient = (double *) R_alloc(objective.n + 1, sizeof(double));
  SEXP result = call_r(".optimForC", 7, gathered(&objective, objective.x), as_r_function(objective_value, &objective),
                       objective.gr == NULL ? NIL : as_r_function(objective_gradient, &objective), Rf_mkString(method),
                       lower, upper, control);
  scatter(&objective, VECTOR_ELT(result, 0));
  *minimum = Rf_asReal(VECTOR_ELT(result, 1));
  const int *counts = INTEGER(Rf_coerceVector(VECTOR_ELT(result, 2), INTSXP));
  *fn_count = counts[0];
  if (gr_count != NULL) *gr_count = counts[1];
  *fail = Rf_asInteger(VECTOR_ELT(result, 3));
  return result;
}

#define UNBOUNDED Rf_ScalarReal(R_NegInf), Rf_ScalarReal(R_PosInf)

void vmmin(int n, double *x, double *minimum, optimfn fn, optimgr gr, int maxit, int trace, int *mask, double abstol,
           double reltol, int report, void *data, int *fn_count, int *gr_count, int *fail) {
  minimise((Objective) {n, x, NULL, mask, fn, gr, data}, "BFGS", UNBOUNDED,
           (const char *[]) {"maxit", "trace", "abstol", "reltol", "REPORT", ""},
           (double[]) {maxit, trace, abstol, reltol, report}, minimum, fn_count, gr_count, fail);
}

void nmmin(int n, double *start, double *x, double *minimum, optimfn fn, int *fail, double abstol, double reltol,
           void *data, double alpha, double contraction, double expansion, int trace, int *fn_count, int maxit) {
  memmove(x, start, n * sizeof(double));
  minimise((Objective) {n, x, NULL, NULL, fn, NULL, data}, "Nelder-Mead", UNBOUNDED,
           (const char *[]) {"maxit", "trace", "abstol", "reltol", "alpha", "beta", "gamma", "warn.1d.NelderMead", ""},
           (double[]) {maxit, trace, abstol, reltol, alpha, contraction, expansion, 0}, minimum, fn_count, NULL, fail);
}

void cgmin(int n, double *start, double *x, double *minimum, optimfn fn, optimgr gr, int *fail, double abstol,
           double reltol, void *data, int type, int trace, int *fn_count, int *gr_count, int maxit) {
  memmove(x, start, n * sizeof(double));
  minimise((Objective) {n, x, NULL, NULL, fn, gr, data}, "CG", UNBOUNDED,
           (const char *[]) {"maxit", "trace", "abstol", "reltol", "type", ""},
           (double[]) {maxit, trace, abstol, reltol, type}, minimum, fn_count, gr_count, fail);
}

void lbfgsb(int n, int memory, double *x, double *lower, double *upper, int *bound_kinds, double *minimum, optimfn fn,
            optimgr gr, int *fail, void *data, double factr, double pgtol, int *fn_count, int *gr_count, int maxit,
            char *message, int trace, int report) {
  SEXP low = Rf_allocVector(REALSXP, n), high = Rf_allocVector(REALSXP, n);
  for (int i = 0; i < n; i++) {
    REAL(low)[i] = bound_kinds[i] == 1 || bound_kinds[i] == 2 ? lower[i] : R_NegInf;
    REAL(high)[i] = bound_kinds[i] >= 2 ? upper[i] : R_PosInf;
  }
  SEXP result = minimise((Objective) {n, x, NULL, NULL, fn, gr, data}, "L-BFGS-B", low, high,
                         (const char *[]) {"maxit", "trace", "lmm", "factr", "pgtol", "REPORT", ""},
                         (double[]) {maxit, trace, memory, factr, pgtol, report}, minimum, fn_count, gr_count, fail);
  snprintf(message, 60, "%s", CHAR(Rf_asChar(VECTOR_ELT(result, 4))));
}

typedef struct {
  fcn_p value, gradient;
  void *data;
} Surface;

static SEXP surface_value(SEXP point, void *data) {
  Surface *surface = data;
  SEXP value = Rf_ScalarReal(0), slope = Rf_allocVector(REALSXP, LENGTH(point));
  surface->value(LENGTH(point), REAL(point), REAL(value), surface->data);
  if (surface->gradient == NULL) return value;
  surface->gradient(LENGTH(point), REAL(point), REAL(slope), surface->data);
  return Rf_setAttrib(value, Rf_install("gradient"), slope);
}

/* nlm(), which always searches along a line and works out the Hessian itself. */
void optif9(int rows, int n, double *start, fcn_p fn, fcn_p gr, d2fcn_p hessian, void *data, double *typical_x,
            double typical_f, int method, int is_expensive, int *messages, int digits, int maxit, int has_gradient,
            int has_hessian, double radius, double gradient_tolerance, double largest_step, double step_tolerance,
            double *x, double *minimum, double *gradient, int *code, double *a, double *diagonal, double *g, double *p,
            double *scale, double *work0, double *work1, double *work2, int *iterations) {
  Surface surface = {fn, has_gradient ? gr : NULL, data};
  double settings[] = {typical_f, digits, gradient_tolerance, largest_step, step_tolerance, maxit};
  SEXP result = call_r(".nlmForC", 4, as_r_function(surface_value, &surface), real_vector(start, n),
                       real_vector(typical_x, n), real_vector(settings, 6));
  *minimum = Rf_asReal(VECTOR_ELT(result, 0));
  memcpy(x, REAL(VECTOR_ELT(result, 1)), n * sizeof(double));
  memcpy(gradient, REAL(VECTOR_ELT(result, 2)), n * sizeof(double));
  *code = Rf_asInteger(VECTOR_ELT(result, 3));
  *iterations = Rf_asInteger(VECTOR_ELT(result, 4));
  *messages = 0;
}

typedef struct {
  integr_fn *f;
  void *data;
  int *evaluations;
} Integrand;

static SEXP integrand_values(SEXP points, void *data) {
  Integrand *integrand = data;
  SEXP values = real_vector(REAL(points), LENGTH(points));
  integrand->f(REAL(values), LENGTH(values), integrand->data);
  *integrand->evaluations += LENGTH(values);
  return values;
}

void Rdqags(integr_fn f, void *data, double *lower, double *upper, double *abstol, double *reltol, double *result,
            double *abserr, int *evaluations, int *status, int *limit, int *work_size, int *last, int *iwork,
            double *work) {
  Integrand integrand = {f, data, evaluations};
  *evaluations = 0;
  SEXP settings = real_vector((double[]) {*lower, *upper, *limit, *reltol, *abstol}, 5);
  const double *outcome = REAL(call_r(".integrateForC", 2, as_r_function(integrand_values, &integrand), settings));
  *result = outcome[0];
  *abserr = outcome[1];
  *last = outcome[2];
  *status = outcome[3];
}

void Rdqagi(integr_fn f, void *data, double *bound, int *direction, double *abstol, double *reltol, double *result,
            double *abserr, int *evaluations, int *status, int *limit, int *work_size, int *last, int *iwork,
            double *work) {
  Rdqags(f, data, *direction == 1 ? bound : &R_NegInf, *direction == -1 ? bound : &R_PosInf, abstol, reltol, result,
         abserr, evaluations, status, limit, work_size, last, iwork, work);
}
