/*
 * rinst's libR.so. The files of this folder are compiled as one unit, after this header.
 *
 * A SEXP points to a node. A node either mirrors a value of the runtime (it is LINKED) or belongs to C alone until it
 * is first handed to R. Numbers are never copied: the node points at the vector's own memory. Strings, list elements,
 * cells and attributes are mirrored when C first reads them, and C's changes are sent back before R next runs.
 * `runtime/native/nodes.ts` knows the layout of a node and these flags too.
 */
#define _GNU_SOURCE
#define R_NO_REMAP
#define R_NO_REMAP_RMATH
#include <ctype.h>
#include <dlfcn.h>
#include <errno.h>
#include <iconv.h>
#include <link.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <spawn.h>
#include <stdint.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>
#include <wchar.h>

#include <R.h>
#include <Rinterface.h>
#include <Rinternals.h>
#include <Rmath.h>
#include <R_ext/Altrep.h>
#include <R_ext/Applic.h>
#include <R_ext/Callbacks.h>
#include <R_ext/Connections.h>
#include <R_ext/GraphicsEngine.h>
#include <R_ext/Linpack.h>
#include <R_ext/Parse.h>
#include <R_ext/PrtUtil.h>
#include <R_ext/Riconv.h>
#include <R_ext/eventloop.h>

/* Written by the build: an OP_name for each operation of `runtime/native/operations.ts`. */
#include "operations.h"

enum {
  LINKED = 1 << 0,
  CONTENT_PENDING = 1 << 1,
  ATTRIBUTES_PENDING = 1 << 2,
  CONTENT_CHANGED = 1 << 3,
  ATTRIBUTES_CHANGED = 1 << 4,
  IS_OBJECT = 1 << 5,
  IS_S4 = 1 << 6,
  /* Something in C holds the node, so R must not change the value in place. */
  CAPTURED = 1 << 7,
  /* The node counts as a reference to its value. */
  PINNED = 1 << 8,
  /* C has a pointer through which it may write elements unseen. */
  EXPOSED = 1 << 9,
  MARKED = 1 << 10,
  GROWABLE = 1 << 11,
  IS_ATTRIBUTE = 1 << 12,
  /* The runtime has had a stand-in for the node, which R cannot represent. */
  BOXED = 1 << 13,
  /* While its content is pending: integers from `changed_from` in steps of `changed_to`. */
  IS_SEQUENCE = 1 << 14,
  VISITED = 1 << 15,
};

/* The encoding bits of a string's `levels`, which packages read directly. */
enum { BYTES_BIT = 1 << 1, LATIN1_BIT = 1 << 2, UTF8_BIT = 1 << 3, CACHED_BIT = 1 << 5, ASCII_BIT = 1 << 6 };

/* The attributes and the parts of a closure are at the offsets that they have in GNU R: some packages rely on that. */
struct SEXPREC {
  uint16_t type;
  uint16_t levels;
  uint32_t flags;
  SEXP attributes;
  /* -1 for an ALTREP vector that has not been asked yet. */
  int64_t length;
  int64_t truelength;
  union {
    /* A closure's formals, body and environment; a promise's value, code and environment; a symbol's name; an
       external pointer's protected value (car) and tag; a weak reference's key and value. */
    struct {
      SEXP car, cdr, tag;
    };
    struct {
      int32_t capacity, slab, changed_from, changed_to;
      /* A cell of data1, data2 and the class. */
      SEXP altrep;
    };
    struct {
      SEXP symbol, next_in_bucket;
    };
  };
  /* Elements, a string's bytes, or an external address. A cell of attributes has the node they belong to; any other
     that R has seen has the cell it came after. */
  void *data;
};
_Static_assert(sizeof(struct SEXPREC) == 64, "the runtime finds a node by shifting its address");

typedef struct {
  SEXP *items;
  size_t count, capacity;
} Stack;

/* Where an R error or jump that passes through C lands. */
typedef struct Landing {
  struct Landing *outer;
  size_t protected_count;
  /* The C frames that ran under this landing when it last called the runtime or made another landing. */
  uintptr_t *stack_start, *stack_end;
  jmp_buf target;
} Landing;

#define NIL R_NilValue
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

static struct SEXPREC *nodes;
static Stack protected_nodes, changed_nodes, exposed_nodes;
static Landing *landing;
static void (*host_callback)(void);

/* Shared with the runtime, because passing arguments through memory costs half as much as through the FFI. */
static struct {
  void *routine;
  /* A request to the runtime. The answer to it, or the result of a routine, is -1 when R is unwinding. */
  int operation, operands[3], answer;
  int changed_count;
  /* The runtime allocates nodes too. */
  int free_node, node_limit;
  int is_tracing, is_torturing;
  /* Those allocated since the last collection. */
  int new_node_count;
  int argument_count, arguments[66];
} control = {.node_limit = 1};
_Static_assert(sizeof control == 320, "the runtime maps this many bytes");

static pthread_t r_thread;
static volatile sig_atomic_t signal_depth;
static inline int is_r_thread(void) { return pthread_self() == r_thread; }
static inline int can_call_runtime(void) { return is_r_thread() && signal_depth == 0; }
#define tracing (control.is_tracing && can_call_runtime())

/* Doubles on their way to and from the runtime. */
static double numbers[8];

static inline int id_of(SEXP x) { return (uint32_t) (uintptr_t) x >> 6; }
static inline SEXP node_at(int id) { return id ? nodes + id : NULL; }

static void push(Stack *stack, SEXP x);
static void *checked(void *block, size_t bytes);
static SEXP new_node(SEXPTYPE type);
static void collect_if_due(void);
static NORET void unwind(void);
static NORET void refuse_request(void);
static void *altrep_data(SEXP x, Rboolean writable);
static const void *altrep_data_or_null(SEXP x);
static void read_altrep(SEXP x, R_xlen_t from, R_xlen_t count, void *buffer);
static void set_altrep_element(SEXP x, R_xlen_t index, SEXP value);
static SEXP duplicate_altrep(SEXP x, int deep);
static SEXP coerce_altrep(SEXP x, SEXPTYPE type);
static R_xlen_t altrep_length(SEXP x);
static void forget_string(SEXP x);
static SEXP attributes_of(SEXP x);
static SEXP stored_attribute(SEXP x, SEXP name);
static void store_attribute(SEXP x, SEXP name, SEXP value);
static SEXP call_r(const char *function, int count, ...);
static SEXP as_r_function(SEXP (*body)(SEXP, void *), void *data);
static SEXP real_vector(const double *values, int n);

__attribute__((noinline)) static uintptr_t *get_stack_pointer(void) { return __builtin_frame_address(0); }

/* Any request may cause a collection, so the registers go on the stack, where the scan finds them. */
__attribute__((noinline)) static void call_runtime(void) {
  __builtin_unwind_init();
  if (landing != NULL) landing->stack_end = get_stack_pointer();
  host_callback();
  __asm__ volatile("" ::: "memory");
}

static inline int ask(int operation, int a, int b, int c) {
  if (UNLIKELY(!can_call_runtime())) refuse_request();
  control.operation = operation;
  control.operands[0] = a, control.operands[1] = b, control.operands[2] = c;
  call_runtime();
  if (UNLIKELY(control.answer < 0)) unwind();
  return control.answer;
}

static inline SEXP ask_about(int operation, SEXP a, SEXP b, SEXP c) {
  return node_at(ask(operation, id_of(a), id_of(b), id_of(c)));
}

static inline SEXP filled(SEXP x) {
  if (UNLIKELY(x->flags & CONTENT_PENDING)) ask(OP_fillContent, id_of(x), 0, 0);
  return x;
}

static inline SEXP captured(SEXP x) {
  if (!(x->flags & CAPTURED)) x->flags |= CAPTURED;
  return x;
}

static inline void note_change(SEXP x, int what) {
  if (!(x->flags & LINKED) || (x->flags & what)) return;
  if (!(x->flags & (CONTENT_CHANGED | ATTRIBUTES_CHANGED))) push(&changed_nodes, x);
  control.changed_count = changed_nodes.count;
  x->flags |= what;
}

static inline int has_type(SEXP x, uint32_t set) { return set >> x->type & 1; }
#define BIT(type) (1u << (type))
#define NUMBER_TYPES (BIT(LGLSXP) | BIT(INTSXP) | BIT(REALSXP) | BIT(CPLXSXP) | BIT(RAWSXP))
#define LIST_TYPES (BIT(VECSXP) | BIT(EXPRSXP))
#define POINTER_TYPES (LIST_TYPES | BIT(STRSXP))
#define ATOMIC_TYPES (NUMBER_TYPES | BIT(STRSXP))
#define VECTOR_TYPES (NUMBER_TYPES | POINTER_TYPES)
#define CELL_TYPES (BIT(LISTSXP) | BIT(LANGSXP) | BIT(DOTSXP))
