/* Sorting and searching plain arrays. Missing values go last, and ties keep their order. */

typedef struct {
  double key;
  int position, index;
} Keyed;

static int compare_reals(const void *a, const void *b) {
  double x = *(const double *) a, y = *(const double *) b;
  return isnan(x) || isnan(y) ? !!isnan(x) - !!isnan(y) : (x > y) - (x < y);
}

static int compare_integers(const void *a, const void *b) {
  int x = *(const int *) a, y = *(const int *) b;
  return x == NA_INTEGER || y == NA_INTEGER ? (x == NA_INTEGER) - (y == NA_INTEGER) : (x > y) - (x < y);
}

static int compare_keyed(const void *a, const void *b) {
  int order = compare_reals(a, b);
  return order != 0 ? order : ((const Keyed *) a)->position - ((const Keyed *) b)->position;
}

void R_rsort(double *x, int n) { qsort(x, n, sizeof *x, compare_reals); }
void R_isort(int *x, int n) { qsort(x, n, sizeof *x, compare_integers); }
void R_qsort(double *x, size_t from, size_t to) { R_rsort(x + from - 1, to - from + 1); }
void R_qsort_int(int *x, size_t from, size_t to) { R_isort(x + from - 1, to - from + 1); }

void rsort_with_index(double *x, int *index, int n) {
  if (n < 2) return;
  Keyed *items = R_Calloc(n, Keyed);
  for (int i = 0; i < n; i++) items[i] = (Keyed) {x[i], i, index[i]};
  qsort(items, n, sizeof *items, compare_keyed);
  for (int i = 0; i < n; i++) {
    x[i] = items[i].key;
    index[i] = items[i].index;
  }
  free(items);
}

void R_qsort_I(double *x, int *index, int from, int to) {
  rsort_with_index(x + from - 1, index + from - 1, to - from + 1);
}
void qsort3_(double *x, int *from, int *to) { R_qsort(x, *from, *to); }
void qsort4_(double *x, int *index, int *from, int *to) { R_qsort_I(x, index, *from, *to); }

void R_qsort_int_I(int *x, int *index, int from, int to) {
  double *keys = R_Calloc(to + 1, double);
  for (int i = from - 1; i < to; i++) keys[i] = x[i];
  R_qsort_I(keys, index, from, to);
  for (int i = from - 1; i < to; i++) x[i] = keys[i];
  free(keys);
}

static void sift_down(double *x, int *index, int root, int n) {
  double key = x[root];
  int label = index[root];
  for (int child; (child = 2 * root + 1) < n; root = child) {
    if (child + 1 < n && x[child] > x[child + 1]) child++;
    if (!(key > x[child])) break;
    x[root] = x[child];
    index[root] = index[child];
  }
  x[root] = key;
  index[root] = label;
}

/* Heapsort, as documented: weighted sampling depends on where it leaves ties. */
void Rf_revsort(double *x, int *index, int n) {
  for (int root = n / 2 - 1; root >= 0; root--) sift_down(x, index, root, n);
  for (int last = n - 1; last > 0; last--) {
    double key = x[last];
    int label = index[last];
    x[last] = x[0];
    index[last] = index[0];
    x[0] = key;
    index[0] = label;
    sift_down(x, index, 0, last);
  }
}

/* Hoare's FIND: puts the element that belongs at `k` there. */
#define PARTIAL_SORT(name, type, compare) \
  void name(type *x, int n, int k) { \
    for (int low = 0, high = n - 1; low < high;) { \
      type pivot = x[k]; \
      int i = low, j = high; \
      while (i <= j) { \
        while (compare(x + i, &pivot) < 0) i++; \
        while (compare(&pivot, x + j) < 0) j--; \
        if (i > j) break; \
        type moved = x[i]; \
        x[i++] = x[j]; \
        x[j--] = moved; \
      } \
      if (j < k) low = i; \
      if (k < i) high = j; \
    } \
  }
PARTIAL_SORT(Rf_rPsort, double, compare_reals)
PARTIAL_SORT(Rf_iPsort, int, compare_integers)

int findInterval2(double *breaks, int n, double x, Rboolean rightmost_closed, Rboolean all_inside, Rboolean left_open,
                  int hint, int *side) {
  int low = 0, high = n;
  while (low < high) {
    int middle = low + (high - low) / 2;
    if (left_open ? breaks[middle] < x : breaks[middle] <= x) low = middle + 1;
    else high = middle;
  }
  *side = n == 0 ? 0 : low == 0 ? -1 : low == n;
  if (*side < 0 && (all_inside || (rightmost_closed && x == breaks[0]))) return 1;
  if (*side > 0 && (all_inside || (rightmost_closed && x == breaks[n - 1]))) return n - 1;
  return low;
}

int findInterval(double *breaks, int n, double x, Rboolean rightmost_closed, Rboolean all_inside, int hint, int *side) {
  return findInterval2(breaks, n, x, rightmost_closed, all_inside, FALSE, hint, side);
}

int interv_(double *breaks, int *n, double *x, int *rightmost_closed, int *all_inside, int *hint, int *side) {
  return findInterval(breaks, *n, *x, *rightmost_closed, *all_inside, *hint, side);
}

void R_orderVector(int *order, int n, SEXP keys, Rboolean na_last, Rboolean decreasing) {
  SEXP found =
    call_r(".orderForC", 3, Rf_PairToVectorList(keys), Rf_ScalarLogical(na_last), Rf_ScalarLogical(decreasing));
  for (int i = 0; i < n; i++) order[i] = INTEGER(found)[i] - 1;
}

void R_orderVector1(int *order, int n, SEXP x, Rboolean na_last, Rboolean decreasing) {
  R_orderVector(order, n, Rf_list1(x), na_last, decreasing);
}

Rboolean Rf_isUnsorted(SEXP x, Rboolean strictly) {
  return Rf_asLogical(call_r("is.unsorted", 3, x, R_FalseValue, Rf_ScalarLogical(strictly))) == TRUE;
}

void R_csort(Rcomplex *x, int count) {
  SEXP sorted = call_r("sort.int", 3, to_vector(CPLXSXP, x, count), NIL, R_TrueValue);
  memcpy(x, COMPLEX(sorted), count * sizeof *x);
}

void Rf_cPsort(Rcomplex *x, int count, int index) { R_csort(x, count); }

void R_max_col(double *matrix, int *row_count, int *column_count, int *columns, int *ties_method) {
  SEXP x = Rf_allocMatrix(REALSXP, *row_count, *column_count);
  memcpy(REAL(x), matrix, XLENGTH(x) * sizeof(double));
  SEXP method = Rf_mkString(*ties_method == 1 ? "random" : *ties_method == 2 ? "first" : "last");
  memcpy(columns, INTEGER(call_r("max.col", 2, x, method)), *row_count * sizeof(int));
}
