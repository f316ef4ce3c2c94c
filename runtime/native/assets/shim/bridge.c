/* What the runtime calls: starting up, entering a package's routine, and moving elements in bulk. */

SEXP R_NilValue, R_UnboundValue, R_MissingArg, R_NaString, R_BlankString, R_BlankScalarString, R_Srcref;
SEXP R_GlobalEnv, R_EmptyEnv, R_BaseEnv, R_BaseNamespace, R_NamespaceRegistry, R_CurrentExpression;
#define R_SYMBOL(variable, name) SEXP variable;
#include <R_ext/symbols.def>
#undef R_SYMBOL
double R_NaN, R_PosInf, R_NegInf, R_NaReal;
int R_NaInt = INT_MIN, R_interrupts_pending, R_num_math_threads = 1, R_max_num_math_threads = 1;
Rboolean R_Interactive, R_Visible, R_interrupts_suspended, mbcslocale = TRUE, utf8locale = TRUE, known_to_be_latin1;
FILE *R_Consolefile, *R_Outputfile;
uintptr_t R_CStackLimit = 7 << 20, R_CStackStart;
char *R_TempDir;

static SEXP permanent(SEXP x) {
  R_PreserveObject(x);
  return x;
}

/* The first nodes are made in an order that `nodes.ts` relies on. Returns where they are, or NULL. */
void *rinst_start(void (*callback)(void), int interactive) {
  if (!reserve_nodes()) return NULL;
  host_callback = callback;
  r_thread = pthread_self();
  R_Interactive = interactive;
  R_NaN = NAN;
  R_PosInf = INFINITY;
  R_NegInf = -INFINITY;
  memcpy(&R_NaReal, &(uint64_t) {0x7ff00000000007a2}, sizeof R_NaReal);
  R_Srcref = R_CurrentExpression = NIL = nodes + 1;
  permanent(new_node(NILSXP));
  R_UnboundValue = permanent(new_node(SYMSXP));
  R_MissingArg = permanent(new_node(SYMSXP));
  R_NaString = permanent(new_string("NA", 2, CACHED_BIT));
  R_BlankString = R_UnboundValue->car = R_MissingArg->car = permanent(Rf_mkChar(""));
  R_BlankString->symbol = R_MissingArg;
#define R_SYMBOL(variable, name) variable = Rf_install(name);
#include <R_ext/symbols.def>
#undef R_SYMBOL
  return nodes;
}

static SEXP logical_constant(int value) {
  SEXP x = permanent(Rf_allocVector(LGLSXP, 1));
  LOGICAL(x)[0] = value;
  return x;
}

void rinst_define_constants(const int *ids) {
  SEXP *variables[] = {&R_GlobalEnv, &R_EmptyEnv, &R_BaseEnv, &R_BaseNamespace, &R_NamespaceRegistry};
  for (int i = 0; i < 5; i++) *variables[i] = permanent(node_at(ids[i]));
  R_TempDir = permanent(node_at(ids[5]))->data;
  SEXP command = node_at(ids[6]);
  self_command = R_Calloc(LENGTH(command) + 1, char *);
  for (int i = 0; i < LENGTH(command); i++) self_command[i] = strdup(CHAR(STRING_ELT(command, i)));
  R_BlankScalarString = permanent(Rf_mkString(""));
  R_TrueValue = logical_constant(TRUE);
  R_FalseValue = logical_constant(FALSE);
  R_LogicalNAValue = logical_constant(NA_LOGICAL);
}

double *rinst_numbers(void) { return numbers; }
void *rinst_control(void) { return &control; }
int rinst_intern(const char *text, int bytes, int encoding) { return id_of(intern(text, bytes, encoding)); }
int rinst_symbol(int name) { return id_of(symbol_named(node_at(name))); }
void rinst_read_string(int id, char *text) { memcpy(text, nodes[id].data, nodes[id].length); }

int rinst_next_changed(void) {
  control.changed_count = --changed_nodes.count;
  return id_of(changed_nodes.items[changed_nodes.count]);
}

void rinst_attach(int id, void *data, int length) {
  static double nothing;
  nodes[id].data = data != NULL ? data : &nothing;
  nodes[id].length = nodes[id].capacity = length;
  budget -= length * element_size(nodes[id].type);
}

void rinst_read_elements(int id, int from, int count, int *ids) {
  for (int i = 0; i < count; i++) ids[i] = id_of(((SEXP *) nodes[id].data)[from + i]);
}

int rinst_write_elements(int id, int count, const int *ids) {
  SEXP *elements = malloc((count + (size_t) 1) * sizeof(SEXP));
  if (elements == NULL) return 0;
  for (int i = 0; i < count; i++) elements[i] = nodes + ids[i];
  rinst_attach(id, elements, count);
  return 1;
}

typedef struct {
  void *routine;
  int count;
  void *args[65];
} Invocation;

/* A routine ignores the arguments it has no parameter for, so three shapes of call serve every count. */
static SEXP call_routine(void *data) {
  Invocation *call = data;
  SEXP (*routine)(void *, ...) = call->routine;
  void **a = call->args;
#define EIGHT(from) a[from], a[from + 1], a[from + 2], a[from + 3], a[from + 4], a[from + 5], a[from + 6], a[from + 7]
#define POINTERS_8 void *, void *, void *, void *, void *, void *, void *, void *
  if (call->count <= 8) return ((SEXP(*)(POINTERS_8)) routine)(EIGHT(0));
  if (call->count <= 16) return ((SEXP(*)(POINTERS_8, POINTERS_8)) routine)(EIGHT(0), EIGHT(8));
#define POINTERS_32 POINTERS_8, POINTERS_8, POINTERS_8, POINTERS_8
  return ((SEXP(*)(POINTERS_32, POINTERS_32, void *)) routine)(EIGHT(0), EIGHT(8), EIGHT(16), EIGHT(24), EIGHT(32),
                                                                EIGHT(40), EIGHT(48), EIGHT(56), a[64]);
}

/*
 * A function that may run R code answers in `control`. V8 aborts if it has to deoptimise the caller of a foreign
 * function that returns a value.
 */
static int enter(SEXP (*body)(void *), void *data, SEXP *result) {
  if (landing == NULL) R_CStackStart = (uintptr_t) (stack_base = (char *) __builtin_frame_address(0) + 1024);
  void *scratch = vmaxget();
  size_t exposed_count = exposed_nodes.count;
  int completed = completes(body, data, result, TRUE);
  vmaxset(scratch);
  end_exposures(exposed_count);
  return completed;
}

static SEXP call_on_objects(void *data) {
  Invocation *call = data;
  size_t before = protected_nodes.count;
  for (int i = 0; i < call->count; i++) Rf_protect(call->args[i]);
  collect_if_due();
  SEXP result = call_routine(call);
  control.operands[0] = before;
  control.operands[1] = protected_nodes.count - call->count;
  protected_nodes.count = before;
  return result;
}

/* Answers the result's node, or 0 for NULL. The operands are the protection depth before and after. */
void rinst_call(void) {
  Invocation call;
  call.routine = control.routine;
  call.count = control.argument_count;
  for (int i = 0; i < call.count; i++) call.args[i] = nodes + control.arguments[i];
  SEXP result;
  control.answer = enter(call_on_objects, &call, &result) ? id_of(result) : -1;
}

/* For .C, .Fortran and a library's initialiser. */
void rinst_call_with_pointers(void **pointers) {
  Invocation call = {control.routine, control.argument_count};
  memcpy(call.args, pointers, call.count * sizeof(void *));
  SEXP ignored;
  control.answer = enter(call_routine, &call, &ignored) ? 0 : -1;
}

static SEXP measure_altrep(void *x) {
  if (XLENGTH(x) > INT_MAX) Rf_error("vectors longer than %d are not implemented in rinst", INT_MAX);
  return x;
}

/* The runtime is in the middle of a conversion, and holds nodes that no collection would see. */
void rinst_measure_altrep(int id) {
  SEXP ignored;
  collection_holds++;
  control.answer = enter(measure_altrep, nodes + id, &ignored) ? 0 : -1;
  collection_holds--;
}
