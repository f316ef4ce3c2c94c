/* Writing to R's console. */
#ifndef RINST_R_EXT_PRINT_H
#define RINST_R_EXT_PRINT_H

#include <stdarg.h>

#define R_VA_LIST va_list
#define R_PRINTF_FORMAT(format_index, first_index) __attribute__((format(printf, format_index, first_index)))

#ifdef __cplusplus
extern "C" {
#endif

void Rprintf(const char *format, ...);
void REprintf(const char *format, ...);
void Rvprintf(const char *format, va_list args);
void REvprintf(const char *format, va_list args);

#ifdef __cplusplus
}
#endif

#endif
