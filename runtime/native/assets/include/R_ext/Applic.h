/* Optimisation, integration and QR decomposition. */
#ifndef RINST_R_EXT_APPLIC_H
#define RINST_R_EXT_APPLIC_H

#include <R_ext/BLAS.h>
#include <R_ext/Boolean.h>
#include <R_ext/RS.h>
#include <R_ext/Utils.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef double optimfn(int n, double *parameters, void *data);
typedef void optimgr(int n, double *parameters, double *gradient, void *data);
typedef void integr_fn(double *x, int n, void *data);
typedef void (*fcn_p)(int n, double *x, double *result, void *data);
typedef void (*d2fcn_p)(int rows, int n, double *x, double *result, void *data);

void vmmin(int n, double *x, double *minimum, optimfn fn, optimgr gr, int maxit, int trace, int *mask, double abstol,
           double reltol, int report, void *data, int *fn_count, int *gr_count, int *fail);
void nmmin(int n, double *start, double *x, double *minimum, optimfn fn, int *fail, double abstol, double reltol,
           void *data, double alpha, double contraction, double expansion, int trace, int *fn_count, int maxit);
void cgmin(int n, double *start, double *x, double *minimum, optimfn fn, optimgr gr, int *fail, double abstol,
           double reltol, void *data, int type, int trace, int *fn_count, int *gr_count, int maxit);
void lbfgsb(int n, int memory, double *x, double *lower, double *upper, int *bound_kinds, double *minimum, optimfn fn,
            optimgr gr, int *fail, void *data, double factr, double pgtol, int *fn_count, int *gr_count, int maxit,
            char *message, int trace, int report);
void optif9(int rows, int n, double *start, fcn_p fn, fcn_p gr, d2fcn_p hessian, void *data, double *typical_x,
            double typical_f, int method, int is_expensive, int *messages, int digits, int maxit, int has_gradient,
            int has_hessian, double radius, double gradient_tolerance, double largest_step, double step_tolerance,
            double *x, double *minimum, double *gradient, int *code, double *a, double *diagonal, double *g, double *p,
            double *scale, double *work0, double *work1, double *work2, int *iterations);
void Rdqags(integr_fn f, void *data, double *lower, double *upper, double *abstol, double *reltol, double *result,
            double *abserr, int *evaluations, int *status, int *limit, int *work_size, int *last, int *iwork,
            double *work);
void Rdqagi(integr_fn f, void *data, double *bound, int *direction, double *abstol, double *reltol, double *result,
            double *abserr, int *evaluations, int *status, int *limit, int *work_size, int *last, int *iwork,
            double *work);

void dqrdc2_(double *x, int *ldx, int *n, int *p, double *tolerance, int *rank, double *qraux, int *pivot,
             double *work);
void dqrls_(double *x, int *n, int *p, double *y, int *ny, double *tolerance, double *b, double *residuals,
            double *qty, int *rank, int *pivot, double *qraux, double *work);
void dqrcf_(double *x, int *n, int *k, double *qraux, double *y, int *ny, double *b, int *info);
void dqrqy_(double *x, int *n, int *k, double *qraux, double *y, int *ny, double *qy);
void dqrqty_(double *x, int *n, int *k, double *qraux, double *y, int *ny, double *qty);
void samin(int n, double *best, double *value, optimfn fn, int max_iterations, int per_temperature, double temperature,
           int trace, void *data);
void dqrrsd_(double *x, int *n, int *k, double *qraux, double *y, int *ny, double *residuals);
void dqrxb_(double *x, int *n, int *k, double *qraux, double *y, int *ny, double *fitted);
void fdhess(int n, double *x, double value, fcn_p fn, void *data, double *hessian, int rows, double *step, double *f,
            int digits, double *typical);
double R_pretty(double *low, double *high, int *count, int min_count, double shrink, const double *bias, int correction,
                int returns_bounds);

#ifdef __cplusplus
}
#endif

#endif
