/* Input handlers. The runtime runs them while it sleeps, and while the console waits for input. */

static InputHandler stdin_handler = {StdinActivity, -1};
InputHandler *R_InputHandlers = &stdin_handler;

static void ignore_events(void) {}
void (*R_PolledEvents)(void) = ignore_events;
int R_wait_usec;

InputHandler *initStdinHandler(void) { return &stdin_handler; }

InputHandler *addInputHandler(InputHandler *handlers, int descriptor, InputHandlerProc action, int activity) {
  InputHandler *added = R_Calloc(1, InputHandler);
  *added = (InputHandler) {activity, descriptor, action};
  if (handlers == NULL) R_InputHandlers = added;
  else {
    while (handlers->next != NULL) handlers = handlers->next;
    handlers->next = added;
  }
  ask(OP_startEventLoop, 0, 0, 0);
  return added;
}

int removeInputHandler(InputHandler **handlers, InputHandler *removed) {
  while (*handlers != NULL && *handlers != removed) handlers = &(*handlers)->next;
  if (*handlers == NULL) return 0;
  *handlers = removed->next;
  if (removed != &stdin_handler) R_Free(removed);
  return 1;
}

InputHandler *getInputHandler(InputHandler *handlers, int descriptor) {
  while (handlers != NULL && handlers->fileDescriptor != descriptor) handlers = handlers->next;
  return handlers;
}

static int is_ready(const InputHandler *handler, fd_set *ready) {
  return handler->fileDescriptor >= 0 && FD_ISSET(handler->fileDescriptor, ready);
}

InputHandler *getSelectedHandler(InputHandler *handlers, fd_set *ready) {
  while (handlers != NULL && !is_ready(handlers, ready)) handlers = handlers->next;
  return handlers;
}

int R_SelectEx(int count, fd_set *readable, fd_set *writable, fd_set *failed, struct timeval *timeout,
               void (*on_interrupt)(void)) {
  int status = select(count, readable, writable, failed, timeout), saved_errno = errno;
  if (status < 0 && errno == EINTR) ask(OP_checkInterrupt, 0, 0, 0);
  errno = saved_errno;
  return status;
}

/* Standard input belongs to the runtime, so it is never among the ready descriptors. */
fd_set *R_checkActivityEx(int microseconds, int ignore_stdin, void (*on_interrupt)(void)) {
  static fd_set ready;
  int count = 0;
  FD_ZERO(&ready);
  for (InputHandler *handler = R_InputHandlers; handler != NULL; handler = handler->next) {
    if (handler->fileDescriptor < 0 || handler->fileDescriptor >= FD_SETSIZE) continue;
    FD_SET(handler->fileDescriptor, &ready);
    if (handler->fileDescriptor >= count) count = handler->fileDescriptor + 1;
  }
  struct timeval timeout = {microseconds / 1000000, microseconds % 1000000};
  return R_SelectEx(count, &ready, NULL, NULL, microseconds < 0 ? NULL : &timeout, on_interrupt) > 0 ? &ready : NULL;
}

fd_set *R_checkActivity(int microseconds, int ignore_stdin) {
  return R_checkActivityEx(microseconds, ignore_stdin, NULL);
}

void R_runHandlers(InputHandler *handlers, fd_set *ready) {
  if (ready == NULL) return R_PolledEvents();
  /* A handler may remove any handler, so the search starts again after each. */
  fd_set remaining = *ready;
  int is_global_list = handlers == R_InputHandlers;
  for (InputHandler *handler; (handler = getSelectedHandler(handlers, &remaining)) != NULL;) {
    FD_CLR(handler->fileDescriptor, &remaining);
    if (handler->handler != NULL) handler->handler(handler->userData);
    if (is_global_list) handlers = R_InputHandlers;
  }
}

void R_ProcessEvents(void) {
  if (is_r_thread()) R_PolledEvents();
  R_CheckUserInterrupt();
}

SEXP rinst_run_event_loop(SEXP timeout_seconds) {
  int microseconds = Rf_asReal(timeout_seconds) * 1e6;
  if (R_wait_usec > 0 && R_wait_usec < microseconds) microseconds = R_wait_usec;
  R_runHandlers(R_InputHandlers, R_checkActivity(microseconds, TRUE));
  return NIL;
}
