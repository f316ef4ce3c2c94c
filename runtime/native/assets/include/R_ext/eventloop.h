/* Handlers that run when a file descriptor becomes readable while R is idle. */
#ifndef RINST_R_EXT_EVENTLOOP_H
#define RINST_R_EXT_EVENTLOOP_H

#include <sys/select.h>
#include <sys/time.h>

#ifdef __cplusplus
extern "C" {
#endif

#define XActivity 1
#define StdinActivity 2

typedef void (*InputHandlerProc)(void *userData);

typedef struct _InputHandler {
  int activity, fileDescriptor;
  InputHandlerProc handler;
  struct _InputHandler *next;
  int active;
  void *userData;
} InputHandler;

extern InputHandler *R_InputHandlers;
extern void (*R_PolledEvents)(void);
extern int R_wait_usec;

InputHandler *initStdinHandler(void);
InputHandler *addInputHandler(InputHandler *handlers, int descriptor, InputHandlerProc action, int activity);
InputHandler *getInputHandler(InputHandler *handlers, int descriptor);
InputHandler *getSelectedHandler(InputHandler *handlers, fd_set *ready);
int removeInputHandler(InputHandler **handlers, InputHandler *removed);
fd_set *R_checkActivity(int microseconds, int ignore_stdin);
fd_set *R_checkActivityEx(int microseconds, int ignore_stdin, void (*on_interrupt)(void));
void R_runHandlers(InputHandler *handlers, fd_set *ready);
int R_SelectEx(int count, fd_set *readable, fd_set *writable, fd_set *failed, struct timeval *timeout,
               void (*on_interrupt)(void));

#ifdef __cplusplus
}
#endif

#endif
