/* Loops with recycled indices, and over the blocks of a vector. */
#ifndef RINST_R_EXT_ITERMACROS_H
#define RINST_R_EXT_ITERMACROS_H

#include <Rinternals.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Runs `body` for each `i` from its current value to `n`, and `step` after each iteration. */
#define R_ITERATE_STEPPING(n, i, step, ...) \
  for (; i < (n); step, ++i) { \
    __VA_ARGS__ \
  }
#define R_RECYCLE_INDEX(index, length) (index = index + 1 == (length) ? 0 : index + 1)
#define R_CHECK_EVERY(interval, i) (((i) + 1) % (interval) == 0 ? R_CheckUserInterrupt() : (void) 0)

#define LOOP_WITH_INTERRUPT_CHECK(LOOP, interval, n, ...) \
  for (size_t loop_end_ = 0; loop_end_ < (size_t) (n);) { \
    if (loop_end_ > 0) R_CheckUserInterrupt(); \
    loop_end_ = (size_t) (n) - loop_end_ > (size_t) (interval) ? loop_end_ + (interval) : (size_t) (n); \
    LOOP((R_xlen_t) loop_end_, __VA_ARGS__); \
  }

#define R_ITERATE_CORE(n, i, ...) R_ITERATE_STEPPING(n, i, (void) 0, __VA_ARGS__)
#define R_ITERATE(n, i, ...) \
  do { i = 0; R_ITERATE_CORE(n, i, __VA_ARGS__) } while (0)
#define R_ITERATE_CHECK(interval, n, i, ...) \
  do { i = 0; R_ITERATE_STEPPING(n, i, R_CHECK_EVERY(interval, i), __VA_ARGS__) } while (0)

/* As R_ITERATE, with further indices that start again at their own lengths. */
#define R_RECYCLE_1(n1, i1) \
  (R_RECYCLE_INDEX(i1, n1))
#define MOD_ITERATE1_CORE(n, n1, i, i1, ...) \
  R_ITERATE_STEPPING(n, i, R_RECYCLE_1(n1, i1), __VA_ARGS__)
#define MOD_ITERATE1(n, n1, i, i1, ...) \
  do { i = i1 = 0; \
    MOD_ITERATE1_CORE(n, n1, i, i1, __VA_ARGS__) } while (0)
#define MOD_ITERATE1_CHECK(interval, n, n1, i, i1, ...) \
  do { i = i1 = 0; \
    R_ITERATE_STEPPING(n, i, (R_RECYCLE_1(n1, i1), R_CHECK_EVERY(interval, i)), __VA_ARGS__) \
  } while (0)
#define R_RECYCLE_2(n1, n2, i1, i2) \
  (R_RECYCLE_1(n1, i1), R_RECYCLE_INDEX(i2, n2))
#define MOD_ITERATE2_CORE(n, n1, n2, i, i1, i2, ...) \
  R_ITERATE_STEPPING(n, i, R_RECYCLE_2(n1, n2, i1, i2), __VA_ARGS__)
#define MOD_ITERATE2(n, n1, n2, i, i1, i2, ...) \
  do { i = i1 = i2 = 0; \
    MOD_ITERATE2_CORE(n, n1, n2, i, i1, i2, __VA_ARGS__) } while (0)
#define MOD_ITERATE2_CHECK(interval, n, n1, n2, i, i1, i2, ...) \
  do { i = i1 = i2 = 0; \
    R_ITERATE_STEPPING(n, i, (R_RECYCLE_2(n1, n2, i1, i2), R_CHECK_EVERY(interval, i)), __VA_ARGS__) \
  } while (0)
#define R_RECYCLE_3(n1, n2, n3, i1, i2, i3) \
  (R_RECYCLE_2(n1, n2, i1, i2), R_RECYCLE_INDEX(i3, n3))
#define MOD_ITERATE3_CORE(n, n1, n2, n3, i, i1, i2, i3, ...) \
  R_ITERATE_STEPPING(n, i, R_RECYCLE_3(n1, n2, n3, i1, i2, i3), __VA_ARGS__)
#define MOD_ITERATE3(n, n1, n2, n3, i, i1, i2, i3, ...) \
  do { i = i1 = i2 = i3 = 0; \
    MOD_ITERATE3_CORE(n, n1, n2, n3, i, i1, i2, i3, __VA_ARGS__) } while (0)
#define MOD_ITERATE3_CHECK(interval, n, n1, n2, n3, i, i1, i2, i3, ...) \
  do { i = i1 = i2 = i3 = 0; \
    R_ITERATE_STEPPING(n, i, (R_RECYCLE_3(n1, n2, n3, i1, i2, i3), R_CHECK_EVERY(interval, i)), __VA_ARGS__) \
  } while (0)
#define R_RECYCLE_4(n1, n2, n3, n4, i1, i2, i3, i4) \
  (R_RECYCLE_3(n1, n2, n3, i1, i2, i3), R_RECYCLE_INDEX(i4, n4))
#define MOD_ITERATE4_CORE(n, n1, n2, n3, n4, i, i1, i2, i3, i4, ...) \
  R_ITERATE_STEPPING(n, i, R_RECYCLE_4(n1, n2, n3, n4, i1, i2, i3, i4), __VA_ARGS__)
#define MOD_ITERATE4(n, n1, n2, n3, n4, i, i1, i2, i3, i4, ...) \
  do { i = i1 = i2 = i3 = i4 = 0; \
    MOD_ITERATE4_CORE(n, n1, n2, n3, n4, i, i1, i2, i3, i4, __VA_ARGS__) } while (0)
#define MOD_ITERATE4_CHECK(interval, n, n1, n2, n3, n4, i, i1, i2, i3, i4, ...) \
  do { i = i1 = i2 = i3 = i4 = 0; \
    R_ITERATE_STEPPING(n, i, (R_RECYCLE_4(n1, n2, n3, n4, i1, i2, i3, i4), R_CHECK_EVERY(interval, i)), __VA_ARGS__) \
  } while (0)
#define R_RECYCLE_5(n1, n2, n3, n4, n5, i1, i2, i3, i4, i5) \
  (R_RECYCLE_4(n1, n2, n3, n4, i1, i2, i3, i4), R_RECYCLE_INDEX(i5, n5))
#define MOD_ITERATE5_CORE(n, n1, n2, n3, n4, n5, i, i1, i2, i3, i4, i5, ...) \
  R_ITERATE_STEPPING(n, i, R_RECYCLE_5(n1, n2, n3, n4, n5, i1, i2, i3, i4, i5), __VA_ARGS__)
#define MOD_ITERATE5(n, n1, n2, n3, n4, n5, i, i1, i2, i3, i4, i5, ...) \
  do { i = i1 = i2 = i3 = i4 = i5 = 0; \
    MOD_ITERATE5_CORE(n, n1, n2, n3, n4, n5, i, i1, i2, i3, i4, i5, __VA_ARGS__) } while (0)
#define MOD_ITERATE5_CHECK(interval, n, n1, n2, n3, n4, n5, i, i1, i2, i3, i4, i5, ...) \
  do { i = i1 = i2 = i3 = i4 = i5 = 0; \
    R_ITERATE_STEPPING(n, i, (R_RECYCLE_5(n1, n2, n3, n4, n5, i1, i2, i3, i4, i5), R_CHECK_EVERY(interval, i)), __VA_ARGS__) \
  } while (0)
#define MOD_ITERATE MOD_ITERATE1
#define MOD_ITERATE_CORE MOD_ITERATE1_CORE
#define MOD_ITERATE_CHECK MOD_ITERATE1_CHECK

/* Runs `body` on blocks of a vector without expanding it: `size` elements at `block`, from index `start` on. */
#define GET_REGION_BUFSIZE 512
#define GET_REGION_PTR(x, start, size, buffer, KIND) \
  (KIND##_OR_NULL(x) != NULL ? KIND##_OR_NULL(x) + (start) : (KIND##_GET_REGION(x, start, size, buffer), buffer))
#define R_ITERATE_BLOCKS(x, block, start, size, type, KIND, from, count, is_reversed, ...) \
  do { \
    type region_buffer_[GET_REGION_BUFSIZE]; \
    const R_xlen_t region_from_ = (from), region_count_ = (count); \
    const R_xlen_t region_limit_ = KIND##_OR_NULL(x) != NULL ? region_count_ : GET_REGION_BUFSIZE; \
    for (R_xlen_t region_done_ = 0, size; region_done_ < region_count_; region_done_ += size) { \
      size = region_count_ - region_done_ < region_limit_ ? region_count_ - region_done_ : region_limit_; \
      R_xlen_t start = region_from_ + (is_reversed ? region_count_ - region_done_ - size : region_done_); \
      type *block = (type *) GET_REGION_PTR(x, start, size, region_buffer_, KIND); \
      __VA_ARGS__ \
    } \
  } while (0)
#define ITERATE_BY_REGION_PARTIAL(x, block, start, size, type, KIND, from, count, ...) \
  R_ITERATE_BLOCKS(x, block, start, size, type, KIND, from, count, 0, __VA_ARGS__)
#define ITERATE_BY_REGION_PARTIAL_REV(x, block, start, size, type, KIND, from, count, ...) \
  R_ITERATE_BLOCKS(x, block, start, size, type, KIND, from, count, 1, __VA_ARGS__)
#define ITERATE_BY_REGION(x, block, start, size, type, KIND, ...) \
  R_ITERATE_BLOCKS(x, block, start, size, type, KIND, 0, XLENGTH(x), 0, __VA_ARGS__)
#define ITERATE_BY_REGION0 ITERATE_BY_REGION
#define ITERATE_BY_REGION_PARTIAL0 ITERATE_BY_REGION_PARTIAL
#define ITERATE_BY_REGION_PARTIAL_REV0 ITERATE_BY_REGION_PARTIAL_REV

#ifdef __cplusplus
}
#endif

#endif
