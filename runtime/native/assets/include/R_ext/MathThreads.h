/* How many threads mathematical functions may use. */
#ifndef RINST_R_EXT_MATHTHREADS_H
#define RINST_R_EXT_MATHTHREADS_H


#ifdef __cplusplus
extern "C" {
#endif

extern int R_num_math_threads, R_max_num_math_threads;

#ifdef __cplusplus
}
#endif

#endif
