/* The LINPACK routines that packages expect R to provide, from the LINPACK Users' Guide. Matrices are by columns. */

#define AT(matrix, rows, i, j) (matrix)[(i) + (size_t) (j) * *(rows)]

static double dot(int n, const double *x, const double *y) {
  double sum = 0;
  for (int i = 0; i < n; i++) sum += x[i] * y[i];
  return sum;
}

static void add_multiple(int n, double factor, const double *x, double *y) {
  for (int i = 0; i < n; i++) y[i] += factor * x[i];
}

static double euclidean_norm(int n, const double *x) {
  long double sum = 0;
  for (int i = 0; i < n; i++) sum += (long double) x[i] * x[i];
  return sqrtl(sum);
}

/* Cholesky's factor of a band of `m` diagonals above the main one. Element (i, j) is at a[i + j * step]. */
static int factor_band(double *a, size_t step, int n, int m, double tolerance) {
  for (int j = 0; j < n; j++) {
    int first = Rf_imax2(0, j - m);
    double *column = a + j * step, squares = 0;
    for (int k = first; k < j; k++) {
      column[k] = (column[k] - dot(k - first, a + k * step + first, column + first)) / a[k + k * step];
      squares += column[k] * column[k];
    }
    if (column[j] - squares <= tolerance * fabs(column[j])) return j + 1;
    column[j] = sqrt(column[j] - squares);
  }
  return 0;
}

static void solve_upper_transposed(const double *a, size_t step, int n, int m, double *b) {
  for (int k = 0; k < n; k++) {
    int first = Rf_imax2(0, k - m);
    b[k] = (b[k] - dot(k - first, a + k * step + first, b + first)) / a[k + k * step];
  }
}

static void solve_upper(const double *a, size_t step, int n, int m, double *b) {
  for (int k = n - 1; k >= 0; k--) {
    int first = Rf_imax2(0, k - m);
    b[k] /= a[k + k * step];
    add_multiple(k - first, -b[k], a + k * step + first, b + first);
  }
}

void dpofa_(double *a, int *lda, int *n, int *info) { *info = factor_band(a, *lda, *n, *n, 1e-14); }
void dpbfa_(double *bands, int *lda, int *n, int *m, int *info) {
  *info = factor_band(bands + *m, *lda - 1, *n, *m, 0);
}

void dposl_(double *a, int *lda, int *n, double *b) {
  solve_upper_transposed(a, *lda, *n, *n, b);
  solve_upper(a, *lda, *n, *n, b);
}

void dpbsl_(double *bands, int *lda, int *n, int *m, double *b) {
  solve_upper_transposed(bands + *m, *lda - 1, *n, *m, b);
  solve_upper(bands + *m, *lda - 1, *n, *m, b);
}

void dpodi_(double *a, int *lda, int *n, double *determinant, int *job) {
  if (*job / 10 != 0) {
    determinant[0] = 1;
    determinant[1] = 0;
    for (int i = 0; i < *n && determinant[0] != 0; i++) {
      determinant[0] *= AT(a, lda, i, i) * AT(a, lda, i, i);
      for (; determinant[0] != 0 && determinant[0] < 1; determinant[1]--) determinant[0] *= 10;
      for (; determinant[0] >= 10; determinant[1]++) determinant[0] /= 10;
    }
  }
  if (*job % 10 == 0) return;
  for (int k = 0; k < *n; k++) {
    AT(a, lda, k, k) = 1 / AT(a, lda, k, k);
    for (int i = 0; i < k; i++) AT(a, lda, i, k) *= -AT(a, lda, k, k);
    for (int j = k + 1; j < *n; j++) {
      double factor = AT(a, lda, k, j);
      AT(a, lda, k, j) = 0;
      add_multiple(k + 1, factor, &AT(a, lda, 0, k), &AT(a, lda, 0, j));
    }
  }
  for (int j = 0; j < *n; j++) {
    for (int k = 0; k < j; k++) add_multiple(k + 1, AT(a, lda, k, j), &AT(a, lda, 0, j), &AT(a, lda, 0, k));
    double factor = AT(a, lda, j, j);
    for (int i = 0; i <= j; i++) AT(a, lda, i, j) *= factor;
  }
}

/* The units digit of `job` says the matrix is upper triangular, the tens digit that its transpose is meant. */
void dtrsl_(double *t, int *ldt, int *n, double *b, int *job, int *info) {
  for (*info = 1; *info <= *n; ++*info) {
    if (AT(t, ldt, *info - 1, *info - 1) == 0) return;
  }
  *info = 0;
  int transposed = *job % 100 / 10 != 0;
  if (*job % 10 != 0) return (transposed ? solve_upper_transposed : solve_upper)(t, *ldt, *n, *n, b);
  for (int step = 0; step < *n; step++) {
    int k = transposed ? *n - 1 - step : step, below = *n - k - 1;
    if (transposed) b[k] -= dot(below, &AT(t, ldt, k + 1, k), b + k + 1);
    b[k] /= AT(t, ldt, k, k);
    if (!transposed) add_multiple(below, -b[k], &AT(t, ldt, k + 1, k), b + k + 1);
  }
}

/* Zeroes column `l` below the diagonal with a Householder reflection, which it applies to the later columns. */
static void reflect_columns(double *x, int *ldx, int n, int p, int l, double *qraux) {
  double *column = &AT(x, ldx, l, l), norm = euclidean_norm(n - l, column);
  if (norm == 0 || l == n - 1) return;
  if (column[0] != 0) norm = copysign(norm, column[0]);
  for (int i = 0; i < n - l; i++) column[i] *= 1 / norm;
  column[0] += 1;
  for (int j = l + 1; j < p; j++) {
    add_multiple(n - l, -dot(n - l, column, &AT(x, ldx, l, j)) / column[0], column, &AT(x, ldx, l, j));
  }
  qraux[l] = column[0];
  column[0] = -norm;
}

static void swap_columns(double *x, int *ldx, int n, int *pivot, int a, int b) {
  for (int i = 0; i < n; i++) {
    double moved = AT(x, ldx, i, a);
    AT(x, ldx, i, a) = AT(x, ldx, i, b);
    AT(x, ldx, i, b) = moved;
  }
  int label = pivot[a];
  pivot[a] = pivot[b];
  pivot[b] = label;
}

/* With pivoting, columns whose `pivot` is positive go first and those whose `pivot` is negative last. */
void dqrdc_(double *x, int *ldx, int *n, int *p, double *qraux, int *pivot, double *work, int *job) {
  int first_free = 0, last_free = -1;
  if (*job != 0) {
    for (int j = 0; j < *p; j++) {
      int is_initial = pivot[j] > 0;
      pivot[j] = pivot[j] < 0 ? -(j + 1) : j + 1;
      if (is_initial) swap_columns(x, ldx, *n, pivot, first_free++, j);
    }
    last_free = *p - 1;
    for (int j = *p - 1; j >= 0; j--) {
      if (pivot[j] > 0) continue;
      pivot[j] = -pivot[j];
      swap_columns(x, ldx, *n, pivot, last_free--, j);
    }
  }
  for (int l = 0; l < Rf_imin2(*n, *p); l++) {
    if (l >= first_free && l < last_free) {
      int longest = l;
      for (int j = l; j <= last_free; j++) {
        work[j] = euclidean_norm(*n - l, &AT(x, ldx, l, j));
        if (work[j] > work[longest]) longest = j;
      }
      swap_columns(x, ldx, *n, pivot, l, longest);
    }
    qraux[l] = 0;
    reflect_columns(x, ldx, *n, *p, l, qraux);
  }
}

/* What qr() documents: a column that has become negligible moves to the end. */
void dqrdc2_(double *x, int *ldx, int *n, int *p, double *tolerance, int *rank, double *qraux, int *pivot,
             double *work) {
  int kept = *p;
  for (int j = 0; j < *p; j++) work[j] = euclidean_norm(*n, &AT(x, ldx, 0, j)) ?: 1;
  for (int l = 0; l < Rf_imin2(*n, *p); l++) {
    for (; l < kept && euclidean_norm(*n - l, &AT(x, ldx, l, l)) < work[l] * *tolerance; kept--) {
      double original_norm = work[l];
      for (int j = l + 1; j < *p; j++) {
        swap_columns(x, ldx, *n, pivot, j - 1, j);
        work[j - 1] = work[j];
      }
      work[*p - 1] = original_norm;
    }
    qraux[l] = euclidean_norm(*n - l, &AT(x, ldx, l, l));
    reflect_columns(x, ldx, *n, *p, l, qraux);
  }
  *rank = Rf_imin2(kept, *n);
}

static void apply_q(double *x, int *ldx, int n, int k, const double *qraux, double *y, int transposed) {
  int count = Rf_imin2(k, n - 1);
  for (int step = 0; step < count; step++) {
    int j = transposed ? step : count - 1 - step;
    if (qraux[j] == 0) continue;
    double *column = &AT(x, ldx, j, j), diagonal = *column;
    *column = qraux[j];
    add_multiple(n - j, -dot(n - j, column, y + j) / *column, column, y + j);
    *column = diagonal;
  }
}

/* The five digits of `job` ask for qy, qty, b, the residuals and xb. The results may share storage. */
void dqrsl_(double *x, int *ldx, int *n, int *k, double *qraux, double *y, double *qy, double *qty, double *b,
            double *residuals, double *xb, int *job, int *info) {
  int wants_qy = *job / 10000 != 0, wants_qty = *job % 10000 != 0, wants_b = *job % 1000 / 100 != 0;
  int wants_residuals = *job % 100 / 10 != 0, wants_xb = *job % 10 != 0;
  size_t head = *k * sizeof(double), tail = (*n - *k) * sizeof(double);
  *info = 0;
  if (wants_qy) memmove(qy, y, head + tail);
  if (wants_qty) memmove(qty, y, head + tail);
  if (wants_qy) apply_q(x, ldx, *n, *k, qraux, qy, 0);
  if (wants_qty) apply_q(x, ldx, *n, *k, qraux, qty, 1);
  if (wants_b) memmove(b, qty, head);
  if (wants_xb) memmove(xb, qty, head);
  if (wants_residuals) memmove(residuals + *k, qty + *k, tail);
  if (wants_xb) memset(xb + *k, 0, tail);
  if (wants_residuals) memset(residuals, 0, head);
  if (wants_b) dtrsl_(x, ldx, k, b, &(int) {1}, info);
  if (wants_residuals) apply_q(x, ldx, *n, *k, qraux, residuals, 0);
  if (wants_xb) apply_q(x, ldx, *n, *k, qraux, xb, 0);
}

void dqrqy_(double *x, int *n, int *k, double *qraux, double *y, int *ny, double *qy) {
  memmove(qy, y, (size_t) *n * *ny * sizeof(double));
  for (int j = 0; j < *ny; j++) apply_q(x, n, *n, *k, qraux, &AT(qy, n, 0, j), 0);
}

void dqrqty_(double *x, int *n, int *k, double *qraux, double *y, int *ny, double *qty) {
  memmove(qty, y, (size_t) *n * *ny * sizeof(double));
  for (int j = 0; j < *ny; j++) apply_q(x, n, *n, *k, qraux, &AT(qty, n, 0, j), 1);
}

void dqrcf_(double *x, int *n, int *k, double *qraux, double *y, int *ny, double *b, int *info) {
  for (int j = 0; j < *ny; j++) {
    double *column = &AT(y, n, 0, j);
    dqrsl_(x, n, n, k, qraux, column, NULL, column, &AT(b, k, 0, j), NULL, NULL, &(int) {100}, info);
  }
}

void dqrls_(double *x, int *n, int *p, double *y, int *ny, double *tolerance, double *b, double *residuals,
            double *qty, int *rank, int *pivot, double *qraux, double *work) {
  int info;
  dqrdc2_(x, n, n, p, tolerance, rank, qraux, pivot, work);
  memset(b, 0, (size_t) *p * *ny * sizeof(double));
  for (int j = 0; j < *ny; j++) {
    dqrsl_(x, n, n, rank, qraux, &AT(y, n, 0, j), NULL, &AT(qty, n, 0, j), &AT(b, p, 0, j), &AT(residuals, n, 0, j),
           NULL, &(int) {1110}, &info);
  }
}

void dqrrsd_(double *x, int *n, int *k, double *qraux, double *y, int *ny, double *residuals) {
  for (int j = 0, info; j < *ny; j++) {
    double *column = &AT(y, n, 0, j);
    dqrsl_(x, n, n, k, qraux, column, NULL, column, NULL, &AT(residuals, n, 0, j), NULL, &(int) {10}, &info);
  }
}

void dqrxb_(double *x, int *n, int *k, double *qraux, double *y, int *ny, double *fitted) {
  for (int j = 0, info; j < *ny; j++) {
    double *column = &AT(y, n, 0, j);
    dqrsl_(x, n, n, k, qraux, column, NULL, column, NULL, NULL, &AT(fitted, n, 0, j), &(int) {1}, &info);
  }
}

static SEXP copy_matrix(const double *x, int leading, int row_count, int column_count) {
  SEXP matrix = Rf_allocMatrix(REALSXP, row_count, column_count);
  for (int j = 0; j < column_count; j++) {
    memcpy(REAL(matrix) + (size_t) j * row_count, x + (size_t) j * leading, row_count * sizeof(double));
  }
  return matrix;
}

static void store_matrix(SEXP matrix, double *x, int leading) {
  for (int j = 0, row_count = Rf_nrows(matrix); j < Rf_ncols(matrix); j++) {
    memcpy(x + (size_t) j * leading, REAL(matrix) + (size_t) j * row_count, row_count * sizeof(double));
  }
}

/* The tens of `job` ask for none, all or the leading left vectors, and its units for the right vectors. */
void dsvdc_(double *x, int *ldx, int *n, int *p, double *s, double *e, double *u, int *ldu, double *v, int *ldv,
            double *work, int *job, int *info) {
  int rank = Rf_imin2(*n, *p), left_job = *job % 100 / 10;
  int left_count = left_job == 0 ? 0 : left_job == 1 ? *n : rank, right_count = *job % 10 == 0 ? 0 : *p;
  SEXP parts =
    call_r("svd", 3, copy_matrix(x, *ldx, *n, *p), Rf_ScalarInteger(left_count), Rf_ScalarInteger(right_count));
  memcpy(s, REAL(VECTOR_ELT(parts, 0)), rank * sizeof(double));
  memset(e, 0, *p * sizeof(double));
  if (left_count > 0) store_matrix(VECTOR_ELT(parts, 1), u, *ldu);
  if (right_count > 0) store_matrix(VECTOR_ELT(parts, XLENGTH(parts) - 1), v, *ldv);
  *info = 0;
}
