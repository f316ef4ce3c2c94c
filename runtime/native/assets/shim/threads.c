/*
 * Threads and signals. Only R's thread, outside signal handlers, may call the runtime.
 *
 * GNU R has one thread, so a package's signal handler runs there, and never while the package blocks the signal.
 * This process has V8's threads too. So a package's `sigaction` and `signal` are redirected to install a relay,
 * which passes the signal on to R's thread.
 */

static NORET void refuse_request(void) {
  static const char text[] = "Error: a package's compiled code called R from another thread or a signal handler\n";
  write(STDERR_FILENO, text, sizeof text - 1);
  _exit(1);
}

static struct sigaction package_actions[NSIG];

static void relay_signal(int number, siginfo_t *info, void *context) {
  int saved_errno = errno;
  if (!is_r_thread()) pthread_kill(r_thread, number);
  else {
    struct sigaction action = package_actions[number];
    signal_depth++;
    if (action.sa_flags & SA_SIGINFO) action.sa_sigaction(number, info, context);
    else action.sa_handler(number);
    signal_depth--;
  }
  errno = saved_errno;
}

static int is_synchronous(int number) {
  return number == SIGSEGV || number == SIGBUS || number == SIGFPE || number == SIGILL || number == SIGABRT ||
         number == SIGTRAP || number == SIGPIPE;
}

static int install_action(int number, const struct sigaction *action, struct sigaction *previous) {
  if (number < 1 || number >= NSIG || is_synchronous(number)) return sigaction(number, action, previous);
  struct sigaction relay, previous_action = package_actions[number];
  if (action != NULL && action->sa_handler != SIG_DFL && action->sa_handler != SIG_IGN) {
    relay = package_actions[number] = *action;
    relay.sa_sigaction = relay_signal;
    relay.sa_flags |= SA_SIGINFO;
    action = &relay;
  }
  int status = sigaction(number, action, previous);
  if (status == 0 && previous != NULL && previous->sa_sigaction == relay_signal) *previous = previous_action;
  return status;
}

static sighandler_t install_handler(int number, sighandler_t handler) {
  struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART}, previous;
  return install_action(number, &action, &previous) == 0 ? previous.sa_handler : SIG_ERR;
}

static void redirect_import(void **slot, void *replacement) {
  uintptr_t page_size = sysconf(_SC_PAGESIZE);
  if (mprotect((void *) ((uintptr_t) slot & -page_size), page_size, PROT_READ | PROT_WRITE) == 0) *slot = replacement;
}

static int starts_threads(const char *symbol) {
  static const char *const parts[] = {"pthread_create", "GOMP_parallel", "__kmpc_fork", "_M_start_thread", "3tbb"};
  for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
    if (strstr(symbol, parts[i]) != NULL) return 1;
  }
  return 0;
}

/* Redirects the library's calls that install signal handlers. Returns whether it imports a way to start threads. */
int rinst_prepare_library(void *handle) {
  struct link_map *library;
  if (dlinfo(handle, RTLD_DI_LINKMAP, &library) != 0) return 0;
  uintptr_t entries[DT_NUM] = {0};
  for (const ElfW(Dyn) *entry = library->l_ld; entry->d_tag != DT_NULL; entry++) {
    if (entry->d_tag < DT_NUM) entries[entry->d_tag] = entry->d_un.d_ptr;
  }
  const uintptr_t tables[2][2] = {{entries[DT_JMPREL], entries[DT_PLTRELSZ]}, {entries[DT_RELA], entries[DT_RELASZ]}};
  int uses_threads = 0;
  for (int table = 0; table < 2; table++) {
    for (size_t i = 0; i < tables[table][1] / sizeof(ElfW(Rela)); i++) {
      const ElfW(Rela) *relocation = (const ElfW(Rela) *) tables[table][0] + i;
      const ElfW(Sym) *symbol = (const ElfW(Sym) *) entries[DT_SYMTAB] + ELF64_R_SYM(relocation->r_info);
      if (symbol->st_name == 0 || symbol->st_shndx != SHN_UNDEF) continue;
      const char *name = (const char *) entries[DT_STRTAB] + symbol->st_name;
      void **slot = (void **) (library->l_addr + relocation->r_offset);
      if (strcmp(name, "sigaction") == 0) redirect_import(slot, install_action);
      else if (strcmp(name, "signal") == 0) redirect_import(slot, install_handler);
      else uses_threads |= starts_threads(name);
    }
  }
  return uses_threads;
}

/*
 * Rmath is thread-safe in GNU R, and here it is the runtime's. Other threads get their results from a second rinst,
 * which starts when the first of them asks.
 */
static char **self_command;

static FILE *start_math_process(void) {
  int ends[2], count = 0;
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) return NULL;
  while (self_command[count] != NULL) count++;
  char *arguments[count + 4];
  memcpy(arguments, self_command, count * sizeof(char *));
  memcpy(arguments + count, (char *[]) {"--vanilla", "-e", ".serveMathRequests()", NULL}, 4 * sizeof(char *));
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
  pid_t child;
  int status = posix_spawnp(&child, arguments[0], &actions, NULL, arguments, environ);
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);
  return status == 0 ? fdopen(ends[0], "r") : NULL;
}

static double compute_on_other_thread(const char *signature, int count, const double *args) {
  static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
  static FILE *process;
  char request[128 + 8 * sizeof(double)] = {count};
  double result;
  strcpy(request + 1, signature);
  memcpy(request + 128, args, count * sizeof(double));
  pthread_mutex_lock(&mutex);
  if (process == NULL) process = start_math_process();
  if (process == NULL || write(fileno(process), request, sizeof request) != sizeof request) refuse_request();
  if (fread(&result, sizeof result, 1, process) != 1) refuse_request();
  pthread_mutex_unlock(&mutex);
  return result;
}
