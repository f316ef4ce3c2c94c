/* Rmath. Anything that R also offers is computed by R's function, so that both give the same digits. */

int R_IsNA(double x) {
  uint64_t bits;
  memcpy(&bits, &x, sizeof bits);
  return isnan(x) && (uint32_t) bits == 1954;
}

int R_IsNaN(double x) { return isnan(x) && !R_IsNA(x); }
int R_finite(double x) { return isfinite(x) != 0; }
int R_isnancpp(double x) { return isnan(x) != 0; }

double R_strtod(const char *text, char **end) {
  const char *start = text + strspn(text, " \t\n\v\f\r");
  if (strncmp(start, "NA", 2) != 0 || toupper(start[2]) == 'N') return strtod(text, end);
  if (end != NULL) *end = (char *) start + 2;
  return NA_REAL;
}

double R_atof(const char *text) { return R_strtod(text, NULL); }

double R_pow_di(double x, int n) {
  if (n == NA_INTEGER) return NA_REAL;
  long double power = 1, square = x;
  for (unsigned left = abs(n); left != 0; left >>= 1, square *= square) {
    if (left & 1) power *= square;
  }
  return n < 0 ? 1 / power : power;
}

double R_pow(double x, double y) { return y == 2 ? x * x : x == 1 || y == 0 ? 1 : isnan(x + y) ? x + y : pow(x, y); }
double Rf_fmax2(double x, double y) { return isnan(x) || isnan(y) ? x + y : x < y ? y : x; }
double Rf_fmin2(double x, double y) { return isnan(x) || isnan(y) ? x + y : x < y ? x : y; }
int Rf_imax2(int x, int y) { return x < y ? y : x; }
int Rf_imin2(int x, int y) { return x < y ? x : y; }
double Rf_sign(double x) { return isnan(x) ? x : (x > 0) - (x < 0); }
double Rf_fsign(double x, double y) { return isnan(x) || isnan(y) ? x + y : y >= 0 ? fabs(x) : -fabs(x); }
double Rf_ftrunc(double x) { return trunc(x); }
double Rf_log1pexp(double x) { return x <= 18 ? log1p(exp(x)) : x + exp(-x); }
double Rf_log1mexp(double x) { return x <= M_LN2 ? log(-expm1(-x)) : log1p(-exp(-x)); }
double Rf_logspace_add(double x, double y) { return Rf_fmax2(x, y) + log1p(exp(-fabs(x - y))); }
double Rf_logspace_sub(double x, double y) { return x + Rf_log1mexp(x - y); }
double Rf_lgamma1p(double x) {
  return fabs(x) < 1e-6 ? x * (x * M_PI * M_PI / 12 - 0.57721566490153286) : lgammal(1.0L + x);
}

double Rf_log1pmx(double x) {
  if (fabs(x) > 0.01) return log1pl(x) - x;
  double series = 0;
  for (int k = 11; k >= 2; k--) series = 1.0 / k - x * series;
  return -x * x * series;
}

double Rf_logspace_sum(const double *x, int n) {
  double largest = R_NegInf;
  long double sum = 0;
  for (int i = 0; i < n; i++) largest = Rf_fmax2(largest, x[i]);
  for (int i = 0; i < n; i++) sum += exp(x[i] - largest);
  return isfinite(largest) ? largest + logl(sum) : largest;
}

/* `signature` is a function and a name, or nothing, for each argument: "stats::dgamma(,shape,scale,log". */
static double compute(SEXP *cached, const char *signature, int count, const double *args) {
  if (!is_r_thread()) return compute_on_other_thread(signature, count, args);
  if (*cached == NULL) *cached = Rf_install(signature);
  memcpy(numbers, args, count * sizeof(double));
  ask(OP_compute, id_of(*cached), count, 0);
  return numbers[0];
}

#define COMPUTED(signature, ...) \
  ({ \
    static SEXP cached; \
    double args[] = {__VA_ARGS__}; \
    compute(&cached, signature, sizeof args / sizeof(double), args); \
  })

double Rf_fround(double x, double digits) { return COMPUTED("round(", x, digits); }
double Rf_fprec(double x, double digits) { return COMPUTED("signif(", x, digits); }
double cospi(double x) { return COMPUTED("cospi(", x); }
double sinpi(double x) { return COMPUTED("sinpi(", x); }
double tanpi(double x) { return COMPUTED("tanpi(", x); }
double Rtanpi(double x) { return tanpi(x); }
double Rf_gammafn(double x) { return COMPUTED("gamma(", x); }
double Rf_lgammafn(double x) { return COMPUTED("lgamma(", x); }
double Rf_digamma(double x) { return COMPUTED("digamma(", x); }
double Rf_trigamma(double x) { return COMPUTED("trigamma(", x); }
double Rf_psigamma(double x, double derivative) { return COMPUTED("psigamma(", x, derivative); }
double Rf_tetragamma(double x) { return Rf_psigamma(x, 2); }
double Rf_pentagamma(double x) { return Rf_psigamma(x, 3); }
double Rf_beta(double a, double b) { return COMPUTED("beta(", a, b); }
double Rf_lbeta(double a, double b) { return COMPUTED("lbeta(", a, b); }
double Rf_choose(double n, double k) { return COMPUTED("choose(", n, k); }
double Rf_lchoose(double n, double k) { return COMPUTED("lchoose(", n, k); }
double Rf_bessel_i(double x, double nu, double scaling) { return COMPUTED("besselI(", x, nu, scaling == 2); }
double Rf_bessel_k(double x, double nu, double scaling) { return COMPUTED("besselK(", x, nu, scaling == 2); }
double Rf_bessel_j(double x, double nu) { return COMPUTED("besselJ(", x, nu); }
double Rf_bessel_y(double x, double nu) { return COMPUTED("besselY(", x, nu); }
double Rf_bessel_i_ex(double x, double nu, double scaling, double *work) { return Rf_bessel_i(x, nu, scaling); }
double Rf_bessel_k_ex(double x, double nu, double scaling, double *work) { return Rf_bessel_k(x, nu, scaling); }
double Rf_bessel_j_ex(double x, double nu, double *work) { return Rf_bessel_j(x, nu); }
double Rf_bessel_y_ex(double x, double nu, double *work) { return Rf_bessel_y(x, nu); }

double Rf_lgammafn_sign(double x, int *sign_of_gamma) {
  if (sign_of_gamma != NULL) *sign_of_gamma = x < 0 && fmod(floor(-x), 2) == 0 ? -1 : 1;
  return Rf_lgammafn(x);
}

#define R_ARGUMENTS_1 a
#define R_ARGUMENTS_2 a, b
#define R_ARGUMENTS_3 a, b, c
#define CUMULATIVE(c_name, count, r_name, r_parameters) \
  double c_name(double x, R_PARAMETERS_##count, int lower_tail, int log_p) { \
    return COMPUTED("stats::" r_name "(," r_parameters ",lower.tail,log.p", \
                    x, R_ARGUMENTS_##count, lower_tail, log_p); \
  }
#define R_DISTRIBUTION(name, count, r_name, r_parameters) \
  double Rf_d##name(double x, R_PARAMETERS_##count, int give_log) { \
    return COMPUTED("stats::d" r_name "(," r_parameters ",log", x, R_ARGUMENTS_##count, give_log); \
  } \
  CUMULATIVE(Rf_p##name, count, "p" r_name, r_parameters) \
  CUMULATIVE(Rf_q##name, count, "q" r_name, r_parameters)
#define R_GENERATOR(name, count, r_name, r_parameters) \
  double Rf_r##name(R_PARAMETERS_##count) { \
    return COMPUTED("stats::r" r_name "(," r_parameters, 1, R_ARGUMENTS_##count); \
  }
#include <R_ext/distributions.def>

double Rf_dnorm4(double x, double mean, double sd, int give_log) {
  return COMPUTED("stats::dnorm(", x, mean, sd, give_log);
}
CUMULATIVE(Rf_pnorm5, 2, "pnorm", "mean,sd")
CUMULATIVE(Rf_qnorm5, 2, "qnorm", "mean,sd")
CUMULATIVE(Rf_ptukey, 3, "ptukey", "nranges,nmeans,df")
CUMULATIVE(Rf_qtukey, 3, "qtukey", "nranges,nmeans,df")
double Rf_dexp(double x, double scale, int give_log) { return COMPUTED("stats::dexp(", x, 1 / scale, give_log); }
double Rf_pexp(double x, double scale, int lower_tail, int log_p) {
  return COMPUTED("stats::pexp(", x, 1 / scale, lower_tail, log_p);
}
double Rf_qexp(double p, double scale, int lower_tail, int log_p) {
  return COMPUTED("stats::qexp(", p, 1 / scale, lower_tail, log_p);
}

void Rf_pnorm_both(double x, double *lower, double *upper, int tails, int log_p) {
  if (tails != 1) *lower = Rf_pnorm5(x, 0, 1, TRUE, log_p);
  if (tails != 0) *upper = Rf_pnorm5(x, 0, 1, FALSE, log_p);
}

/* Each draw reads and writes the generator's state itself. */
void GetRNGstate(void) {}
void PutRNGstate(void) {}

static double draw(int operation) {
  ask(operation, 0, 0, 0);
  return numbers[0];
}

double unif_rand(void) { return draw(OP_drawUniform); }
double norm_rand(void) { return draw(OP_drawNormal); }
double exp_rand(void) { return draw(OP_drawExponential); }

double R_unif_index(double limit) {
  numbers[0] = limit;
  return draw(OP_drawIndex);
}

Sampletype R_sample_kind(void) {
  return strcmp(CHAR(STRING_ELT(call_r("RNGkind", 0), 2)), "Rounding") ? REJECTION : ROUNDING;
}

double Rf_rnorm(double mean, double sd) {
  if (isnan(mean) || !isfinite(sd) || sd < 0) return R_NaN;
  return sd == 0 || !isfinite(mean) ? mean : mean + sd * norm_rand();
}

double Rf_rexp(double scale) { return scale == 0 ? 0 : isfinite(scale) && scale > 0 ? scale * exp_rand() : R_NaN; }

void Rf_rmultinom(int size, double *probabilities, int classes, int *counts) {
  SEXP weights = real_vector(probabilities, classes);
  SEXP drawn = call_r("stats::rmultinom", 3, Rf_ScalarInteger(1), Rf_ScalarInteger(size), weights);
  memcpy(counts, INTEGER(drawn), classes * sizeof(int));
}

double d1mach_(int *which) {
  return (double[]) {DBL_MIN, DBL_MAX, DBL_EPSILON / 2, DBL_EPSILON, M_LOG10_2}[*which - 1];
}

int i1mach_(int *which) {
  return (int[]) {5, 6, 0, 0, 32, 4, 2, 31, INT_MAX, FLT_RADIX, FLT_MANT_DIG, FLT_MIN_EXP, FLT_MAX_EXP, DBL_MANT_DIG,
                  DBL_MIN_EXP, DBL_MAX_EXP}[*which - 1];
}

double Rf_pow1p(double x, double y) { return (x + 1) - 1 == x || isnan(y) ? R_pow(1 + x, y) : exp(y * log1p(x)); }

/* The densities for counts that need not be integers, by their relations to the beta and gamma densities. */
double Rf_dpois_raw(double x, double lambda, int give_log) { return Rf_dgamma(lambda, x + 1, 1, give_log); }

double Rf_dbinom_raw(double x, double n, double p, double q, int give_log) {
  if (x < 0 || x > n) return give_log ? R_NegInf : 0;
  double density = p <= q ? Rf_dbeta(p, x + 1, n - x + 1, give_log) : Rf_dbeta(q, n - x + 1, x + 1, give_log);
  return give_log ? density - log1p(n) : density / (n + 1);
}

/* The runtime keeps its own tables. */
void wilcox_free(void) {}
void signrank_free(void) {}
