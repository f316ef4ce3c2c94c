/* Parsing R code. */
#ifndef RINST_R_EXT_PARSE_H
#define RINST_R_EXT_PARSE_H

#include <Rinternals.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum { PARSE_NULL, PARSE_OK, PARSE_INCOMPLETE, PARSE_ERROR, PARSE_EOF } ParseStatus;

SEXP R_ParseVector(SEXP text, int limit, ParseStatus *status, SEXP srcfile);

#ifdef __cplusplus
}
#endif

#endif
