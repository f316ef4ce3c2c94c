/* The settings of a front end. rinst cannot be embedded, so the functions raise an error. */
#ifndef RINST_R_EXT_RSTARTUP_H
#define RINST_R_EXT_RSTARTUP_H

#include <stddef.h>
#include <R_ext/Boolean.h>

#ifdef __cplusplus
extern "C" {
#endif

#define RSTART_VERSION 1

typedef enum { SA_NORESTORE, SA_RESTORE, SA_DEFAULT, SA_NOSAVE, SA_SAVE, SA_SAVEASK, SA_SUICIDE } SA_TYPE;

typedef struct {
  Rboolean R_Quiet, R_NoEcho, R_Interactive, R_Verbose, LoadSiteFile, LoadInitFile, DebugInitFile;
  SA_TYPE RestoreAction, SaveAction;
  size_t vsize, nsize, max_vsize, max_nsize, ppsize;
  int NoRenviron : 16, RstartVersion : 16;
  int nconnections;
} structRstart, *Rstart;

int R_DefParamsEx(Rstart settings, int version);
void R_DefParams(Rstart settings), R_SetParams(Rstart settings), R_SizeFromEnv(Rstart settings);
void R_DefCallbacks(Rstart settings, int version), R_SetWin32(Rstart settings);
void R_common_command_line(int *count, char **arguments, Rstart settings);
void R_set_command_line_arguments(int count, char **arguments);
void setup_Rmainloop(void);

#ifdef __cplusplus
}
#endif

#endif
