/* The state of the front end. */
#ifndef RINST_RINTERFACE_H
#define RINST_RINTERFACE_H

#include <stdint.h>
#include <stdio.h>
#include <R_ext/Boolean.h>
#include <R_ext/Error.h>
#include <R_ext/RStartup.h>

#ifdef __cplusplus
extern "C" {
#endif

extern Rboolean R_Interactive;
extern FILE *R_Consolefile, *R_Outputfile;
extern uintptr_t R_CStackLimit, R_CStackStart;

void R_FlushConsole(void);
void Rf_onintr(void);
extern Rboolean R_NoEcho;
extern int R_HistorySize, R_RestoreHistory, R_SignalHandlers, R_running_as_main_program, R_DirtyImage;
extern char *R_HistoryFile, *R_Home, *R_GUIType;
extern void *R_GlobalContext;

char *R_HomeDir(void);
void R_RestoreGlobalEnv(void), R_RestoreGlobalEnvFromFile(const char *path, Rboolean quiet);
void R_SaveGlobalEnv(void), R_SaveGlobalEnvToFile(const char *path), R_ClearerrConsole(void), R_setupHistory(void);
NORET void R_Suicide(const char *message);
NORET void Rf_jump_to_toplevel(void);
void Rf_mainloop(void), Rf_onintrNoResume(void), R_setStartTime(void), fpu_setup(Rboolean start);
void process_site_Renviron(void), process_system_Renviron(void), process_user_Renviron(void);

#define jump_to_toplevel Rf_jump_to_toplevel
#define mainloop Rf_mainloop
#define onintr Rf_onintr
#define onintrNoResume Rf_onintrNoResume

#ifdef R_INTERFACE_PTRS
/* The hooks of a front end, which rinst never calls. */
struct SEXPREC;
extern void (*ptr_R_Suicide)(const char *), (*ptr_R_ShowMessage)(const char *), (*ptr_R_Busy)(int);
extern int (*ptr_R_ReadConsole)(const char *, unsigned char *, int, int);
extern void (*ptr_R_WriteConsole)(const char *, int), (*ptr_R_WriteConsoleEx)(const char *, int, int);
extern void (*ptr_R_ResetConsole)(void), (*ptr_R_FlushConsole)(void), (*ptr_R_ClearerrConsole)(void);
extern void (*ptr_R_CleanUp)(SA_TYPE, int, int), (*ptr_R_ProcessEvents)(void);
extern int (*ptr_R_ShowFiles)(int, const char **, const char **, const char *, Rboolean, const char *);
extern int (*ptr_R_ChooseFile)(int, char *, int), (*ptr_R_EditFile)(const char *);
extern int (*ptr_R_EditFiles)(int, const char **, const char **, const char *);
#endif

#ifdef __cplusplus
}
#endif

#endif
