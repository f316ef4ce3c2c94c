/* Special functions and distributions. */
#ifndef RMATH_H
#define RMATH_H

#ifdef __cplusplus
#include <cmath>
#endif
#include <math.h>
#include <R_ext/Boolean.h>
#include <R_ext/Constants.h>
#include <R_ext/Random.h>

#define R_VERSION_STRING "4.5.3"
#define HAVE_EXPM1 1
#define HAVE_HYPOT 1
#define HAVE_LOG1P 1

#ifndef M_E
#define M_E 2.718281828459045235360287471353
#define M_LOG2E 1.442695040888963407359924681002
#define M_LOG10E 0.434294481903251827651128918917
#define M_LN2 0.693147180559945309417232121458
#define M_LN10 2.302585092994045684017991454684
#define M_PI_2 1.570796326794896619231321691640
#define M_PI_4 0.785398163397448309615660845820
#define M_1_PI 0.318309886183790671537767526745
#define M_2_PI 0.636619772367581343075535053490
#define M_2_SQRTPI 1.128379167095512573896158903122
#define M_SQRT2 1.414213562373095048801688724210
#define M_SQRT1_2 0.707106781186547524400844362105
#endif
#define M_2PI 6.283185307179586476925286766559
#define M_SQRT_3 1.732050807568877293527446341506
#define M_SQRT_32 5.656854249492380195206754896838
#define M_LOG10_2 0.301029995663981195213738894724
#define M_SQRT_PI 1.772453850905516027298167483341
#define M_1_SQRT_2PI 0.398942280401432677939946059934
#define M_SQRT_2dPI 0.797884560802865355879892119869
#define M_LN_2PI 1.837877066409345483560659472811
#define M_LN_SQRT_PI 0.572364942924700087071713675677
#define M_LN_SQRT_2PI 0.918938533204672741780329736406
#define M_LN_SQRT_PId2 0.225791352644727432363097614947

#ifdef __cplusplus
extern "C" {
#endif

double R_pow(double x, double y), R_pow_di(double x, int n);
double Rf_fmax2(double, double), Rf_fmin2(double, double), Rf_fsign(double, double), Rf_sign(double), Rf_ftrunc(double);
int Rf_imax2(int, int), Rf_imin2(int, int);
double Rf_fround(double x, double digits), Rf_fprec(double x, double digits);
double Rf_log1pmx(double), Rf_log1pexp(double), Rf_log1mexp(double), Rf_lgamma1p(double);
double Rf_logspace_add(double, double), Rf_logspace_sub(double, double), Rf_logspace_sum(const double *x, int n);
double cospi(double), sinpi(double), tanpi(double);
double Rf_gammafn(double), Rf_lgammafn(double), Rf_lgammafn_sign(double x, int *sign_of_gamma);
double Rf_digamma(double), Rf_trigamma(double), Rf_tetragamma(double), Rf_pentagamma(double);
double Rf_psigamma(double x, double derivative);
double Rf_beta(double, double), Rf_lbeta(double, double), Rf_choose(double, double), Rf_lchoose(double, double);
double Rf_bessel_i(double x, double nu, double scaling), Rf_bessel_k(double x, double nu, double scaling);
double Rf_bessel_j(double x, double nu), Rf_bessel_y(double x, double nu);
double Rf_bessel_i_ex(double x, double nu, double scaling, double *work);
double Rf_bessel_k_ex(double x, double nu, double scaling, double *work);
double Rf_bessel_j_ex(double x, double nu, double *work), Rf_bessel_y_ex(double x, double nu, double *work);
/* Declared for the packages whose headers name them. GNU R defines only the first. */
void Rf_dpsifn(double x, int derivative, int scaling, int count, double *values, int *underflows, int *status);
double Rf_rnbeta(double, double, double);

double Rf_dnorm4(double x, double mean, double sd, int give_log), Rf_rnorm(double mean, double sd);
double Rf_pnorm5(double x, double mean, double sd, int lower_tail, int log_p);
double Rf_qnorm5(double p, double mean, double sd, int lower_tail, int log_p);
void Rf_pnorm_both(double x, double *lower, double *upper, int tails, int log_p);
double Rf_dexp(double x, double scale, int give_log), Rf_rexp(double scale);
double Rf_pexp(double x, double scale, int lower_tail, int log_p);
double Rf_qexp(double p, double scale, int lower_tail, int log_p);
double Rf_ptukey(double x, double ranges, double means, double df, int lower_tail, int log_p);
double Rf_qtukey(double p, double ranges, double means, double df, int lower_tail, int log_p);
void Rf_rmultinom(int size, double *probabilities, int classes, int *counts);

#define R_PARAMETERS_1 double a
#define R_PARAMETERS_2 double a, double b
#define R_PARAMETERS_3 double a, double b, double c
#define R_DISTRIBUTION(name, count, r_name, r_parameters) \
  double Rf_d##name(double x, R_PARAMETERS_##count, int give_log); \
  double Rf_p##name(double x, R_PARAMETERS_##count, int lower_tail, int log_p); \
  double Rf_q##name(double p, R_PARAMETERS_##count, int lower_tail, int log_p);
#define R_GENERATOR(name, count, r_name, r_parameters) double Rf_r##name(R_PARAMETERS_##count);
#include <R_ext/distributions.def>
#undef R_DISTRIBUTION
#undef R_GENERATOR
double Rf_pow1p(double x, double y), Rtanpi(double x), Rf_dpois_raw(double x, double lambda, int give_log);
double Rf_dbinom_raw(double x, double n, double p, double q, int give_log);
void wilcox_free(void), signrank_free(void);

#ifndef R_NO_REMAP_RMATH
#include <R_ext/short_math_names.h>
#endif

#ifdef __cplusplus
}
#endif

#endif
