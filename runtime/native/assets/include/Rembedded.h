/* Embedding R. rinst cannot be embedded, so most of the functions raise an error. */
#ifndef RINST_REMBEDDED_H
#define RINST_REMBEDDED_H

#include <R_ext/Boolean.h>

#ifdef __cplusplus
extern "C" {
#endif

extern int R_DirtyImage;
extern char *R_TempDir;

int Rf_initEmbeddedR(int count, char **arguments), Rf_initialize_R(int count, char **arguments), R_ReplDLLdo1(void);
void Rf_endEmbeddedR(int is_fatal), setup_Rmainloop(void), R_ReplDLLinit(void), R_setStartTime(void);
void R_RunExitFinalizers(void), CleanEd(void), Rf_KillAllDevices(void), R_CleanTempDir(void), R_SaveGlobalEnv(void);
void fpu_setup(Rboolean start);

#ifdef __cplusplus
}
#endif

#endif
