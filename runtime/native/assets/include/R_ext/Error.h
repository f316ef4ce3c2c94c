/* Errors and warnings. */
#ifndef RINST_R_EXT_ERROR_H
#define RINST_R_EXT_ERROR_H

#define NORET __attribute__((noreturn))

#ifdef __cplusplus
extern "C" {
#endif

NORET void Rf_error(const char *format, ...);
NORET void UNIMPLEMENTED(const char *what);
NORET void WrongArgCount(const char *what);
void Rf_warning(const char *format, ...);
void R_ShowMessage(const char *text);

#ifndef R_NO_REMAP
#define error Rf_error
#define warning Rf_warning
#endif

#ifdef __cplusplus
}
#endif

#endif
