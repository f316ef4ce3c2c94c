/*
 * The nodes, and their collection. A node lives while C can reach it or R can reach its value, which V8 decides.  The C
 * stack is scanned as well as the protection stack, so the shim's own code needs no PROTECT.
 */

/* One region, aligned to its size, so that the low half of an address identifies a node. */
#define REGION_BYTES ((size_t) 1 << 32)
#define LEAST_BUDGET ((int64_t) 96 << 20)

static int collection_holds;
static Stack preserved_nodes, unscanned_nodes;
/* Bytes that may still be allocated before the next collection, nodes apart. */
static int64_t budget = LEAST_BUDGET;
static char *stack_base;

/* Short vectors are cut from a slab of the runtime's memory, so that making one needs no call to it. */
enum { SLAB_BYTES = 1 << 15, LARGEST_CUT = SLAB_BYTES / 16 };
static char *slab_start;
static int slab_number, slab_used = SLAB_BYTES;

static void *checked(void *block, size_t bytes) {
  if (block == NULL && bytes > 0) Rf_error("cannot allocate memory block of size %0.1f Mb", bytes / 1048576.0);
  return block;
}

static void push(Stack *stack, SEXP x) {
  if (UNLIKELY(stack->count == stack->capacity)) {
    size_t capacity = 2 * stack->capacity + 256;
    stack->items = checked(realloc(stack->items, capacity * sizeof(SEXP)), capacity * sizeof(SEXP));
    stack->capacity = capacity;
  }
  stack->items[stack->count++] = x;
}

static int reserve_nodes(void) {
  char *start = mmap(NULL, 2 * REGION_BYTES, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (start == MAP_FAILED) return 0;
  nodes = (SEXP) (((uintptr_t) start + REGION_BYTES - 1) & ~(REGION_BYTES - 1));
  return mprotect(nodes, REGION_BYTES, PROT_READ | PROT_WRITE) == 0;
}

static SEXP new_node(SEXPTYPE type) {
  SEXP x = node_at(control.free_node);
  if (x != NULL) control.free_node = id_of(x->cdr);
  else if ((size_t) control.node_limit < REGION_BYTES / sizeof *x) x = nodes + control.node_limit++;
  else Rf_error("cons memory exhausted (limit reached?)");
  *x = (struct SEXPREC) {.type = type, .attributes = NIL};
  if (!has_type(x, VECTOR_TYPES | BIT(CHARSXP))) x->car = x->cdr = x->tag = NIL;
  control.new_node_count++;
  return x;
}

static inline void for_each_child(SEXP x, void (*visit)(SEXP parent, SEXP child)) {
  visit(x, x->attributes);
  if (has_type(x, VECTOR_TYPES)) {
    visit(x, x->altrep);
    if (!has_type(x, POINTER_TYPES) || x->data == NULL) return;
    for (int i = 0; i < x->capacity; i++) visit(x, ((SEXP *) x->data)[i]);
  } else if (x->type != WEAKREFSXP) {
    visit(x, x->car);
    visit(x, x->cdr);
    visit(x, x->tag);
    if (has_type(x, CELL_TYPES)) visit(x, x->data);
  }
}

static void mark_child(SEXP parent, SEXP x) {
  if (x == NULL || x->flags & MARKED) return;
  x->flags |= MARKED;
  if (x->type != CHARSXP) push(&unscanned_nodes, x);
}

static void mark(SEXP x) {
  mark_child(NULL, x);
  while (unscanned_nodes.count > 0) for_each_child(unscanned_nodes.items[--unscanned_nodes.count], mark_child);
}

static void mark_all(const Stack *stack) {
  for (size_t i = 0; i < stack->count; i++) mark(stack->items[i]);
}

/* Scans each stretch of C frames, and skips the runtime's frames between them. */
__attribute__((noinline)) static void mark_c_stack(void) {
  for (Landing *outer = landing; outer != NULL; outer = outer->outer) {
    for (uintptr_t *word = outer->stack_end; word < outer->stack_start; word++) {
      uintptr_t index = (*word - (uintptr_t) nodes) / sizeof *nodes;
      if (index > 0 && index < (uintptr_t) control.node_limit && nodes[index].type != FREESXP) mark(nodes + index);
    }
  }
}

void rinst_mark_roots(void) {
  for (int id = 1; id < control.node_limit; id++) {
    if (nodes[id].type == SYMSXP || (collection_holds > 0 && nodes[id].type != FREESXP)) mark(nodes + id);
  }
  mark_all(&protected_nodes);
  mark_all(&preserved_nodes);
  mark_all(&exposed_nodes);
  mark_c_stack();
}

void rinst_mark(int id) { mark(nodes + id); }

/* Pairs of parent and child. */
static Stack edges;

static void visit_unmarked(SEXP x) {
  if (x->flags & (MARKED | VISITED)) return;
  x->flags |= VISITED;
  if (x->type != CHARSXP) push(&unscanned_nodes, x);
}

static void add_edge(SEXP parent, SEXP child) {
  if (child == NULL || child->flags & MARKED || (child->type == CHARSXP && !(child->flags & BOXED))) return;
  push(&edges, parent);
  push(&edges, child);
  visit_unmarked(child);
}

/* Counts the references among the unmarked nodes that the runtime's values reach. */
int rinst_find_edges(void) {
  for (int id = 1; id < control.node_limit; id++) {
    if (nodes[id].flags & (LINKED | BOXED)) visit_unmarked(nodes + id);
    while (unscanned_nodes.count > 0) for_each_child(unscanned_nodes.items[--unscanned_nodes.count], add_edge);
  }
  return edges.count / 2;
}

void rinst_read_edges(int *ids) {
  for (size_t i = 0; i < edges.count; i++) ids[i] = id_of(edges.items[i]);
  free(edges.items);
  edges = (Stack) {NULL};
}

static size_t element_size(SEXPTYPE type) {
  switch (type) {
  case RAWSXP: return 1;
  case LGLSXP:
  case INTSXP: return sizeof(int);
  case CPLXSXP: return sizeof(Rcomplex);
  default: return 8;
  }
}

/* Frees what is unmarked, and notes which of the runtime's slabs still hold a vector. */
void rinst_sweep(uint8_t *slab_in_use) {
  int64_t live_bytes = 0;
  SEXP free_nodes = NULL;
  for (int id = control.node_limit - 1; id > 0; id--) {
    SEXP x = nodes + id;
    if (x->flags & MARKED) {
      x->flags &= ~(MARKED | VISITED);
      live_bytes += 2 * sizeof *x + (has_type(x, VECTOR_TYPES) ? x->capacity * element_size(x->type) : 0);
      if (has_type(x, NUMBER_TYPES) && !(x->flags & LINKED)) slab_in_use[x->slab] = 1;
      continue;
    }
    if (x->type == CHARSXP) forget_string(x);
    else if (has_type(x, POINTER_TYPES)) free(x->data);
    *x = (struct SEXPREC) {.type = FREESXP, .cdr = free_nodes};
    free_nodes = x;
  }
  control.free_node = id_of(free_nodes);
  control.new_node_count = 0;
  slab_used = SLAB_BYTES;
  budget = live_bytes > LEAST_BUDGET ? live_bytes : LEAST_BUDGET;
}

static void collect_if_due(void) {
  int is_due = budget < (int64_t) control.new_node_count * 2 * (int64_t) sizeof *nodes;
  if ((!is_due && !control.is_torturing) || collection_holds > 0 || !can_call_runtime()) return;
  ask(is_due ? OP_collect : OP_collectIfTortured, 0, 0, 0);
}

void R_gc(void) { call_r("gc", 0); }
int R_gc_running(void) { return 0; }

SEXP Rf_protect(SEXP x) {
  if (UNLIKELY(protected_nodes.count >= 50000)) Rf_errorcall(NIL, "protect(): protection stack overflow");
  push(&protected_nodes, x);
  return x;
}

void Rf_unprotect(int count) {
  if (UNLIKELY((size_t) count > protected_nodes.count)) {
    Rf_error("unprotect(): only %d protected item%s", (int) protected_nodes.count,
             protected_nodes.count == 1 ? "" : "s");
  }
  protected_nodes.count -= count;
}

static int remove_latest(Stack *stack, SEXP x) {
  size_t at = stack->count;
  while (at > 0 && stack->items[at - 1] != x) at--;
  if (at == 0) return 0;
  memmove(stack->items + at - 1, stack->items + at, (stack->count-- - at) * sizeof(SEXP));
  return 1;
}

void Rf_unprotect_ptr(SEXP x) {
  if (!remove_latest(&protected_nodes, x)) Rf_error("unprotect_ptr: pointer not found");
}

void R_ProtectWithIndex(SEXP x, PROTECT_INDEX *index) {
  *index = protected_nodes.count;
  Rf_protect(x);
}

void R_Reprotect(SEXP x, PROTECT_INDEX index) {
  if ((size_t) index >= protected_nodes.count) {
    Rf_error("R_Reprotect: only %d protected items, cannot reprotect index %d", (int) protected_nodes.count, index);
  }
  protected_nodes.items[index] = x;
}

void R_PreserveObject(SEXP x) { push(&preserved_nodes, captured(x)); }
void R_ReleaseObject(SEXP x) { remove_latest(&preserved_nodes, x); }
