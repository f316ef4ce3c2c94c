/* R objects as C sees them. */
#ifndef R_INTERNALS_H_
#define R_INTERNALS_H_

#ifdef __cplusplus
#include <climits>
#include <cstddef>
#include <cstdio>
#endif
#include <limits.h>
#include <stddef.h>
#include <stdio.h>

#include <Rconfig.h>
#include <R_ext/Arith.h>
#include <R_ext/Boolean.h>
#include <R_ext/Complex.h>
#include <R_ext/Error.h>
#include <R_ext/Memory.h>
#include <R_ext/Print.h>
#include <R_ext/Rdynload.h>
#include <R_ext/Utils.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct SEXPREC *SEXP;
typedef unsigned int SEXPTYPE;
typedef unsigned char Rbyte;
typedef int R_len_t;
typedef ptrdiff_t R_xlen_t;
typedef int PROTECT_INDEX;
typedef void (*R_CFinalizer_t)(SEXP);
typedef enum { CE_NATIVE = 0, CE_UTF8 = 1, CE_LATIN1 = 2, CE_BYTES = 3, CE_SYMBOL = 5, CE_ANY = 99 } cetype_t;
typedef enum { Bytes, Chars, Width } nchar_type;

#define R_LEN_T_MAX INT_MAX
#define R_SHORT_LEN_MAX INT_MAX
#define R_XLEN_T_MAX 4503599627370496
#define LONG_VECTOR_SUPPORT
#define R_PRIdXLEN_T "td"
#define TYPE_BITS 5
#define MAX_NUM_SEXPTYPE (1 << TYPE_BITS)
#define NAMEDMAX 7
#define SWITCH_TO_REFCNT

#ifndef R_ALLOCATOR_TYPE
#define R_ALLOCATOR_TYPE
typedef struct R_allocator R_allocator_t;
#endif

#define NILSXP 0
#define SYMSXP 1
#define LISTSXP 2
#define CLOSXP 3
#define ENVSXP 4
#define PROMSXP 5
#define LANGSXP 6
#define SPECIALSXP 7
#define BUILTINSXP 8
#define CHARSXP 9
#define LGLSXP 10
#define INTSXP 13
#define REALSXP 14
#define CPLXSXP 15
#define STRSXP 16
#define DOTSXP 17
#define ANYSXP 18
#define VECSXP 19
#define EXPRSXP 20
#define BCODESXP 21
#define EXTPTRSXP 22
#define WEAKREFSXP 23
#define RAWSXP 24
#define S4SXP 25
#define OBJSXP 25
#define NEWSXP 30
#define FREESXP 31
#define FUNSXP 99

/* Constants */
extern SEXP R_NilValue, R_UnboundValue, R_MissingArg, R_NaString, R_BlankString, R_BlankScalarString, R_Srcref;
extern SEXP R_GlobalEnv, R_EmptyEnv, R_BaseEnv, R_BaseNamespace, R_NamespaceRegistry;
#define NA_STRING R_NaString
#define R_SYMBOL(variable, name) extern SEXP variable;
#include <R_ext/symbols.def>
#undef R_SYMBOL

/* Any object */
int TYPEOF(SEXP x);
int OBJECT(SEXP x);
int NAMED(SEXP x);
int REFCNT(SEXP x);
int LEVELS(SEXP x);
int IS_S4_OBJECT(SEXP x);
int RDEBUG(SEXP x);
void SET_TYPEOF(SEXP x, int type);
void SET_OBJECT(SEXP x, int on);
void SET_NAMED(SEXP x, int count);
int SETLEVELS(SEXP x, int bits);
void SET_S4_OBJECT(SEXP x);
void UNSET_S4_OBJECT(SEXP x);
void SET_RDEBUG(SEXP x, int on);
void MARK_NOT_MUTABLE(SEXP x);
int MAYBE_SHARED(SEXP x), NO_REFERENCES(SEXP x);
#define NOT_SHARED(x) (!MAYBE_SHARED(x))
#define MAYBE_REFERENCED(x) (!NO_REFERENCES(x))
const char *Rf_type2char(SEXPTYPE type);
SEXP Rf_type2str(SEXPTYPE type), Rf_type2rstr(SEXPTYPE type);
SEXPTYPE Rf_str2type(const char *name);
R_len_t Rf_length(SEXP x);
R_xlen_t Rf_xlength(SEXP x);
SEXP Rf_duplicate(SEXP x), Rf_shallow_duplicate(SEXP x), Rf_lazy_duplicate(SEXP x);
SEXP R_duplicate_attr(SEXP x), R_shallow_duplicate_attr(SEXP x);
Rboolean R_compute_identical(SEXP x, SEXP y, int flags);
#define IDENT_NUM_AS_BITS 1
#define IDENT_NA_AS_BITS 2
#define IDENT_ATTR_BY_ORDER 4
#define IDENT_USE_BYTECODE 8
#define IDENT_USE_CLOENV 16
#define IDENT_USE_SRCREF 32
#define IDENT_EXTPTR_AS_REF 64
void Rf_PrintValue(SEXP x);
const char *R_typeToChar(SEXP x);
SEXP Rf_type2str_nowarn(SEXPTYPE type), R_tryWrap(SEXP x);
int MARK(SEXP x), RSTEP(SEXP x), RTRACE(SEXP x);
void SET_RSTEP(SEXP x, int on), SET_RTRACE(SEXP x, int on);
#define INCREMENT_NAMED(x) ((void) 0)
#define DECREMENT_NAMED(x) ((void) 0)

/* Protection from the garbage collector */
SEXP Rf_protect(SEXP x);
void Rf_unprotect(int count), Rf_unprotect_ptr(SEXP x);
void R_ProtectWithIndex(SEXP x, PROTECT_INDEX *index), R_Reprotect(SEXP x, PROTECT_INDEX index);
void R_PreserveObject(SEXP x), R_ReleaseObject(SEXP x);
#define PROTECT(x) Rf_protect(x)
#define UNPROTECT(count) Rf_unprotect(count)
#define UNPROTECT_PTR(x) Rf_unprotect_ptr(x)
#define PROTECT_WITH_INDEX(x, index) R_ProtectWithIndex(x, index)
#define REPROTECT(x, index) R_Reprotect(x, index)
SEXP R_NewPreciousMSet(int initial_size);
void R_PreserveInMSet(SEXP x, SEXP set), R_ReleaseFromMSet(SEXP x, SEXP set), R_ReleaseMSet(SEXP set, int kept_size);

/* Vectors */
SEXP Rf_allocVector(SEXPTYPE type, R_xlen_t n);
SEXP Rf_allocMatrix(SEXPTYPE type, int rows, int columns);
SEXP Rf_alloc3DArray(SEXPTYPE type, int rows, int columns, int faces);
SEXP Rf_allocArray(SEXPTYPE type, SEXP dim);
SEXP Rf_mkNamed(SEXPTYPE type, const char **names);
SEXP Rf_ScalarLogical(int x), Rf_ScalarInteger(int x), Rf_ScalarReal(double x), Rf_ScalarComplex(Rcomplex x);
SEXP Rf_ScalarRaw(Rbyte x), Rf_ScalarString(SEXP x);
int LENGTH(SEXP x), IS_LONG_VEC(SEXP x), IS_SCALAR(SEXP x, int type), IS_GROWABLE(SEXP x);
R_xlen_t XLENGTH(SEXP x), TRUELENGTH(SEXP x), XTRUELENGTH(SEXP x);
void SETLENGTH(SEXP x, R_xlen_t n), SET_TRUELENGTH(SEXP x, R_xlen_t n), SET_GROWABLE_BIT(SEXP x);
void *DATAPTR(SEXP x), *STDVEC_DATAPTR(SEXP x);
const void *DATAPTR_RO(SEXP x), *DATAPTR_OR_NULL(SEXP x);
#define R_ELEMENT_ACCESS(NAME, type) \
  type *NAME(SEXP x), *NAME##0(SEXP x); \
  const type *NAME##_RO(SEXP x), *NAME##_OR_NULL(SEXP x); \
  type NAME##_ELT(SEXP x, R_xlen_t i); \
  void SET_##NAME##_ELT(SEXP x, R_xlen_t i, type value); \
  R_xlen_t NAME##_GET_REGION(SEXP x, R_xlen_t from, R_xlen_t n, type *buffer);
R_ELEMENT_ACCESS(LOGICAL, int)
R_ELEMENT_ACCESS(INTEGER, int)
R_ELEMENT_ACCESS(REAL, double)
R_ELEMENT_ACCESS(COMPLEX, Rcomplex)
R_ELEMENT_ACCESS(RAW, Rbyte)
#undef R_ELEMENT_ACCESS
SEXP STRING_ELT(SEXP x, R_xlen_t i), VECTOR_ELT(SEXP x, R_xlen_t i), SET_VECTOR_ELT(SEXP x, R_xlen_t i, SEXP value);
void SET_STRING_ELT(SEXP x, R_xlen_t i, SEXP value);
SEXP *STRING_PTR(SEXP x), *VECTOR_PTR(SEXP x);
const SEXP *STRING_PTR_RO(SEXP x);
SEXP Rf_lengthgets(SEXP x, R_len_t n), Rf_xlengthgets(SEXP x, R_xlen_t n);
void Rf_copyVector(SEXP to, SEXP from), Rf_copyMatrix(SEXP to, SEXP from, Rboolean by_row);
void Rf_copyListMatrix(SEXP to, SEXP from, Rboolean by_row);
SEXP Rf_match(SEXP table, SEXP x, int no_match), Rf_duplicated(SEXP x, Rboolean from_last);
R_xlen_t Rf_any_duplicated(SEXP x, Rboolean from_last);
R_xlen_t Rf_any_duplicated3(SEXP x, SEXP incomparables, Rboolean from_last);
Rboolean Rf_isUnsorted(SEXP x, Rboolean strictly);
void R_orderVector(int *order, int n, SEXP keys, Rboolean na_last, Rboolean decreasing);
void R_orderVector1(int *order, int n, SEXP x, Rboolean na_last, Rboolean decreasing);
SEXP Rf_allocVector3(SEXPTYPE type, R_xlen_t n, R_allocator_t *allocator);
const SEXP *VECTOR_PTR_RO(SEXP x);
int LENGTH_EX(SEXP x, const char *file, int line);
R_xlen_t XLENGTH_EX(SEXP x);
#define IS_SIMPLE_SCALAR(x, type) (IS_SCALAR(x, type) && !ANY_ATTRIB(x))

/* What is known of a vector without reading it */
enum {
  SORTED_DECR_NA_1ST = -2,
  SORTED_DECR = -1,
  UNKNOWN_SORTEDNESS = INT_MIN,
  SORTED_INCR = 1,
  SORTED_INCR_NA_1ST = 2,
  KNOWN_UNSORTED = 0
};
#define KNOWN_INCR(order) ((order) == SORTED_INCR || (order) == SORTED_INCR_NA_1ST)
#define KNOWN_DECR(order) ((order) == SORTED_DECR || (order) == SORTED_DECR_NA_1ST)
#define KNOWN_SORTED(order) (KNOWN_INCR(order) || KNOWN_DECR(order))
#define KNOWN_NA_1ST(order) ((order) == SORTED_INCR_NA_1ST || (order) == SORTED_DECR_NA_1ST)
int LOGICAL_IS_SORTED(SEXP x), INTEGER_IS_SORTED(SEXP x), REAL_IS_SORTED(SEXP x), STRING_IS_SORTED(SEXP x);
int LOGICAL_NO_NA(SEXP x), INTEGER_NO_NA(SEXP x), REAL_NO_NA(SEXP x), STRING_NO_NA(SEXP x);
int ALTREP(SEXP x);
SEXP ALTREP_CLASS(SEXP x), R_altrep_data1(SEXP x), R_altrep_data2(SEXP x);
void R_set_altrep_data1(SEXP x, SEXP value), R_set_altrep_data2(SEXP x, SEXP value);

/* Strings and symbols */
const char *R_CHAR(SEXP x);
#define CHAR(x) R_CHAR(x)
SEXP Rf_mkChar(const char *text), Rf_mkCharLen(const char *text, int bytes), Rf_mkString(const char *text);
SEXP Rf_mkCharCE(const char *text, cetype_t encoding), Rf_mkCharLenCE(const char *text, int bytes, cetype_t encoding);
cetype_t Rf_getCharCE(SEXP x);
const char *Rf_translateChar(SEXP x), *Rf_translateChar0(SEXP x), *Rf_translateCharUTF8(SEXP x);
const char *Rf_reEnc(const char *text, cetype_t from, cetype_t to, int substitution);
char *Rf_acopy_string(const char *text);
int R_nchar(SEXP x, nchar_type type, Rboolean allow_na, Rboolean keep_na, const char *description);
Rboolean Rf_StringBlank(SEXP x), Rf_NonNullStringMatch(SEXP x, SEXP y);
Rboolean Rf_psmatch(const char *formal, const char *given, Rboolean exact);
SEXP Rf_install(const char *name), Rf_installChar(SEXP name), Rf_installTrChar(SEXP name);
SEXP PRINTNAME(SEXP symbol), SYMVALUE(SEXP symbol);
int DDVAL(SEXP symbol);
SEXP Rf_installNoTrChar(SEXP name), INTERNAL(SEXP symbol);
Rboolean Rf_charIsASCII(SEXP x), Rf_charIsUTF8(SEXP x), Rf_charIsLatin1(SEXP x), Rf_isUserBinop(SEXP symbol);
int Rf_stringPositionTr(SEXP strings, const char *text);

/* Pairlists and calls */
SEXP Rf_cons(SEXP head, SEXP tail), Rf_lcons(SEXP head, SEXP tail), Rf_allocList(int n), Rf_allocSExp(SEXPTYPE type);
#define CONS(head, tail) Rf_cons(head, tail)
#define LCONS(head, tail) Rf_lcons(head, tail)
SEXP CAR(SEXP x), CDR(SEXP x), TAG(SEXP x), CAAR(SEXP x), CDAR(SEXP x), CADR(SEXP x), CDDR(SEXP x), CDDDR(SEXP x);
SEXP CADDR(SEXP x), CADDDR(SEXP x), CAD4R(SEXP x);
SEXP SETCAR(SEXP x, SEXP value), SETCDR(SEXP x, SEXP value), SETCADR(SEXP x, SEXP value);
SEXP SETCADDR(SEXP x, SEXP value), SETCADDDR(SEXP x, SEXP value), SETCAD4R(SEXP x, SEXP value);
void SET_TAG(SEXP x, SEXP tag);
int MISSING(SEXP x);
SEXP Rf_list1(SEXP), Rf_list2(SEXP, SEXP), Rf_list3(SEXP, SEXP, SEXP), Rf_list4(SEXP, SEXP, SEXP, SEXP);
SEXP Rf_list5(SEXP, SEXP, SEXP, SEXP, SEXP), Rf_list6(SEXP, SEXP, SEXP, SEXP, SEXP, SEXP);
SEXP Rf_lang1(SEXP), Rf_lang2(SEXP, SEXP), Rf_lang3(SEXP, SEXP, SEXP), Rf_lang4(SEXP, SEXP, SEXP, SEXP);
SEXP Rf_lang5(SEXP, SEXP, SEXP, SEXP, SEXP), Rf_lang6(SEXP, SEXP, SEXP, SEXP, SEXP, SEXP);
SEXP Rf_nthcdr(SEXP x, int n), Rf_elt(SEXP x, int i), Rf_lastElt(SEXP x), Rf_listAppend(SEXP x, SEXP y);
SEXP Rf_PairToVectorList(SEXP x), Rf_VectorToPairList(SEXP x);
SEXP Rf_allocLang(int n), CAD5R(SEXP x);

/* Attributes */
SEXP ATTRIB(SEXP x), Rf_getAttrib(SEXP x, SEXP name), Rf_setAttrib(SEXP x, SEXP name, SEXP value);
void SET_ATTRIB(SEXP x, SEXP attributes), Rf_copyMostAttrib(SEXP from, SEXP to);
void DUPLICATE_ATTRIB(SEXP to, SEXP from), SHALLOW_DUPLICATE_ATTRIB(SEXP to, SEXP from);
SEXP Rf_namesgets(SEXP x, SEXP value), Rf_dimgets(SEXP x, SEXP value), Rf_dimnamesgets(SEXP x, SEXP value);
SEXP Rf_classgets(SEXP x, SEXP value), R_data_class(SEXP x, Rboolean single);
SEXP Rf_GetArrayDimnames(SEXP x), Rf_GetRowNames(SEXP dimnames), Rf_GetColNames(SEXP dimnames);
void Rf_GetMatrixDimnames(SEXP x, SEXP *rows, SEXP *columns, const char **row_title, const char **column_title);
int Rf_nrows(SEXP x), Rf_ncols(SEXP x), Rf_nlevels(SEXP x);
int ANY_ATTRIB(SEXP x);
void CLEAR_ATTRIB(SEXP x);
#define NO_ATTRIB(x) (!ANY_ATTRIB(x))

/* Predicates */
Rboolean Rf_isNull(SEXP), Rf_isSymbol(SEXP), Rf_isLogical(SEXP), Rf_isInteger(SEXP), Rf_isReal(SEXP);
Rboolean Rf_isComplex(SEXP), Rf_isString(SEXP), Rf_isExpression(SEXP), Rf_isEnvironment(SEXP), Rf_isObject(SEXP);
Rboolean Rf_isArray(SEXP), Rf_isMatrix(SEXP), Rf_isTs(SEXP), Rf_isFactor(SEXP), Rf_isFrame(SEXP), Rf_isOrdered(SEXP);
Rboolean Rf_isUnordered(SEXP), Rf_isFunction(SEXP), Rf_isPrimitive(SEXP), Rf_isLanguage(SEXP), Rf_isList(SEXP);
Rboolean Rf_isPairList(SEXP), Rf_isNewList(SEXP), Rf_isNumber(SEXP), Rf_isNumeric(SEXP), Rf_isVector(SEXP);
Rboolean Rf_isVectorAtomic(SEXP), Rf_isVectorList(SEXP), Rf_isVectorizable(SEXP), Rf_isValidString(SEXP);
Rboolean Rf_isValidStringF(SEXP), Rf_isS4(SEXP), Rf_inherits(SEXP x, const char *name);
Rboolean Rf_conformable(SEXP x, SEXP y);
Rboolean Rf_isDataFrame(SEXP x), R_isTRUE(SEXP x);

/* Coercion */
SEXP Rf_coerceVector(SEXP x, SEXPTYPE type), Rf_asChar(SEXP x), Rf_asCharacterFactor(SEXP x);
int Rf_asLogical(SEXP x), Rf_asInteger(SEXP x);
double Rf_asReal(SEXP x);
Rcomplex Rf_asComplex(SEXP x);
Rboolean Rf_asRboolean(SEXP x);
bool Rf_asBool(SEXP x);

/* Environments */
SEXP R_NewEnv(SEXP parent, int hashed, int size), ENCLOS(SEXP env), FRAME(SEXP env), HASHTAB(SEXP env);
void SET_ENCLOS(SEXP env, SEXP parent), SET_FRAME(SEXP env, SEXP frame), SET_HASHTAB(SEXP env, SEXP table);
int ENVFLAGS(SEXP env);
void SET_ENVFLAGS(SEXP env, int flags);
SEXP Rf_findVar(SEXP symbol, SEXP env), Rf_findFun(SEXP symbol, SEXP env), Rf_findVarInFrame(SEXP env, SEXP symbol);
SEXP Rf_findVarInFrame3(SEXP env, SEXP symbol, Rboolean get);
Rboolean R_existsVarInFrame(SEXP env, SEXP symbol);
void Rf_defineVar(SEXP symbol, SEXP value, SEXP env), Rf_setVar(SEXP symbol, SEXP value, SEXP env);
void Rf_gsetVar(SEXP symbol, SEXP value, SEXP env), R_removeVarFromFrame(SEXP symbol, SEXP env);
SEXP R_lsInternal(SEXP env, Rboolean all), R_lsInternal3(SEXP env, Rboolean all, Rboolean sorted);
void R_LockEnvironment(SEXP env, Rboolean bindings);
void R_LockBinding(SEXP symbol, SEXP env), R_unLockBinding(SEXP symbol, SEXP env);
void R_MakeActiveBinding(SEXP symbol, SEXP function, SEXP env);
Rboolean R_EnvironmentIsLocked(SEXP env), R_BindingIsLocked(SEXP symbol, SEXP env);
Rboolean R_BindingIsActive(SEXP symbol, SEXP env), R_IsNamespaceEnv(SEXP env), R_IsPackageEnv(SEXP env);
SEXP R_ActiveBindingFunction(SEXP symbol, SEXP env), R_FindNamespace(SEXP name), R_NamespaceEnvSpec(SEXP env);
SEXP R_FindPackageEnv(SEXP name), R_PackageEnvName(SEXP env), Rf_topenv(SEXP target, SEXP env), R_GetCurrentEnv(void);
SEXP Rf_GetOption(SEXP name, SEXP env), Rf_GetOption1(SEXP name);
int Rf_GetOptionDigits(void), Rf_GetOptionWidth(void);
SEXP R_ParentEnv(SEXP env), R_getVar(SEXP symbol, SEXP env, Rboolean inherits);
SEXP R_getVarEx(SEXP symbol, SEXP env, Rboolean inherits, SEXP fallback);
Rboolean R_HasFancyBindings(SEXP env);

/* Hash tables */
typedef struct {
  SEXP cell;
} R_hashtab_type;
#define HT_TYPE_IDENTICAL 0
#define HT_TYPE_ADDRESS 1
R_hashtab_type R_asHashtable(SEXP x), R_mkhashtab(int type, int size_exponent);
SEXP R_HashtabSEXP(R_hashtab_type table), R_maphash(R_hashtab_type table, SEXP function);
SEXP R_gethash(R_hashtab_type table, SEXP key, SEXP fallback), R_sethash(R_hashtab_type table, SEXP key, SEXP value);
int R_isHashtable(SEXP x), R_remhash(R_hashtab_type table, SEXP key);
int R_numhash(R_hashtab_type table), R_typhash(R_hashtab_type table);
void R_maphashC(R_hashtab_type table, void (*action)(SEXP, SEXP, void *), void *data), R_clrhash(R_hashtab_type table);

/* Functions, promises and evaluation */
SEXP FORMALS(SEXP f), BODY(SEXP f), CLOENV(SEXP f), R_ClosureExpr(SEXP f), R_BytecodeExpr(SEXP code);
void SET_FORMALS(SEXP f, SEXP value), SET_BODY(SEXP f, SEXP value), SET_CLOENV(SEXP f, SEXP value);
SEXP PRCODE(SEXP promise), PRENV(SEXP promise), PRVALUE(SEXP promise), R_PromiseExpr(SEXP promise);
void SET_PRCODE(SEXP promise, SEXP value), SET_PRENV(SEXP promise, SEXP value), SET_PRVALUE(SEXP promise, SEXP value);
#define PREXPR(promise) R_PromiseExpr(promise)
#define BODY_EXPR(f) R_ClosureExpr(f)
SEXP Rf_eval(SEXP expression, SEXP env), R_forceAndCall(SEXP call, int forced, SEXP env);
SEXP Rf_applyClosure(SEXP call, SEXP f, SEXP args, SEXP env, SEXP supplied), Rf_substitute(SEXP expression, SEXP env);
SEXP R_ParseEvalString(const char *code, SEXP env);
SEXP R_mkClosure(SEXP formals, SEXP body, SEXP env), R_ClosureFormals(SEXP f), R_ClosureBody(SEXP f);
SEXP R_ClosureEnv(SEXP f), R_body_no_src(SEXP f), R_ParseString(const char *code);
SEXP R_GetCurrentSrcref(int skipped), R_GetSrcFilename(SEXP srcref);
int PRSEEN(SEXP promise), R_system(const char *command);
void R_dot_Last(void), R_RunExitFinalizers(void);
#define BCODE_CONSTS(code) CDR(code)

/* Conditions and unwinding */
NORET void Rf_errorcall(SEXP call, const char *format, ...);
void Rf_warningcall(SEXP call, const char *format, ...), Rf_warningcall_immediate(SEXP call, const char *format, ...);
SEXP R_tryEval(SEXP expression, SEXP env, int *failed), R_tryEvalSilent(SEXP expression, SEXP env, int *failed);
const char *R_curErrorBuf(void);
Rboolean R_ToplevelExec(void (*body)(void *), void *data);
SEXP R_ExecWithCleanup(SEXP (*body)(void *), void *data, void (*cleanup)(void *), void *cleanup_data);
SEXP R_tryCatch(SEXP (*body)(void *), void *data, SEXP classes, SEXP (*handler)(SEXP, void *), void *handler_data,
                void (*cleanup)(void *), void *cleanup_data);
SEXP R_tryCatchError(SEXP (*body)(void *), void *data, SEXP (*handler)(SEXP, void *), void *handler_data);
SEXP R_withCallingErrorHandler(SEXP (*body)(void *), void *data, SEXP (*handler)(SEXP, void *), void *handler_data);
SEXP R_MakeUnwindCont(void);
NORET void R_ContinueUnwind(SEXP continuation);
SEXP R_UnwindProtect(SEXP (*body)(void *), void *data, void (*cleanup)(void *, Rboolean jumped), void *cleanup_data,
                     SEXP continuation);
#define error_return(message) { Rf_error("%s", message); return R_NilValue; }
#define errorcall_return(call, message) { Rf_errorcall(call, "%s", message); return R_NilValue; }

/* External pointers and weak references */
SEXP R_MakeExternalPtr(void *address, SEXP tag, SEXP kept), R_MakeExternalPtrFn(DL_FUNC address, SEXP tag, SEXP kept);
void *R_ExternalPtrAddr(SEXP x), *EXTPTR_PTR(SEXP x);
DL_FUNC R_ExternalPtrAddrFn(SEXP x);
SEXP R_ExternalPtrTag(SEXP x), R_ExternalPtrProtected(SEXP x), EXTPTR_TAG(SEXP x), EXTPTR_PROT(SEXP x);
void R_ClearExternalPtr(SEXP x), R_SetExternalPtrAddr(SEXP x, void *address);
void R_SetExternalPtrTag(SEXP x, SEXP tag), R_SetExternalPtrProtected(SEXP x, SEXP kept);
void R_RegisterFinalizer(SEXP x, SEXP finalizer), R_RegisterFinalizerEx(SEXP x, SEXP finalizer, Rboolean at_exit);
void R_RegisterCFinalizer(SEXP x, R_CFinalizer_t finalizer);
void R_RegisterCFinalizerEx(SEXP x, R_CFinalizer_t finalizer, Rboolean at_exit);
void R_RunPendingFinalizers(void);
SEXP R_MakeWeakRef(SEXP key, SEXP value, SEXP finalizer, Rboolean at_exit);
SEXP R_MakeWeakRefC(SEXP key, SEXP value, R_CFinalizer_t finalizer, Rboolean at_exit);
SEXP R_WeakRefKey(SEXP x), R_WeakRefValue(SEXP x);
void R_RunWeakRefFinalizer(SEXP x);

/* S4 */
SEXP Rf_allocS4Object(void), Rf_asS4(SEXP x, Rboolean on, int complete);
SEXP R_do_slot(SEXP x, SEXP name), R_do_slot_assign(SEXP x, SEXP name, SEXP value);
int R_has_slot(SEXP x, SEXP name);
SEXP R_do_MAKE_CLASS(const char *name), R_getClassDef(const char *name), R_getClassDef_R(SEXP name);
SEXP R_do_new_object(SEXP definition);
Rboolean R_isVirtualClass(SEXP definition, SEXP env), R_extends(SEXP x, SEXP y, SEXP env);
int R_check_class_etc(SEXP x, const char **names), R_check_class_and_super(SEXP x, const char **names, SEXP env);
SEXP Rf_S3Class(SEXP x), R_S4_extends(SEXP name, SEXP uses_table);
int Rf_isBasicClass(const char *name);
Rboolean R_has_methods_attached(void);

/* Serialization */
typedef void *R_pstream_data_t;
typedef enum {
  R_pstream_any_format,
  R_pstream_ascii_format,
  R_pstream_binary_format,
  R_pstream_xdr_format,
  R_pstream_asciihex_format
} R_pstream_format_t;

typedef struct R_outpstream_st *R_outpstream_t;
struct R_outpstream_st {
  R_pstream_data_t data;
  R_pstream_format_t type;
  int version;
  void (*OutChar)(R_outpstream_t, int);
  void (*OutBytes)(R_outpstream_t, void *, int);
  SEXP (*OutPersistHookFunc)(SEXP, SEXP);
  SEXP OutPersistHookData;
};

#define R_CODESET_MAX 63
typedef struct R_inpstream_st *R_inpstream_t;
struct R_inpstream_st {
  R_pstream_data_t data;
  R_pstream_format_t type;
  int (*InChar)(R_inpstream_t);
  void (*InBytes)(R_inpstream_t, void *, int);
  SEXP (*InPersistHookFunc)(SEXP, SEXP);
  SEXP InPersistHookData;
  char native_encoding[R_CODESET_MAX + 1];
  void *nat2nat_obj, *nat2utf8_obj;
};

void R_InitOutPStream(R_outpstream_t stream, R_pstream_data_t data, R_pstream_format_t format, int version,
                      void (*put_char)(R_outpstream_t, int), void (*put_bytes)(R_outpstream_t, void *, int),
                      SEXP (*hook)(SEXP, SEXP), SEXP hook_data);
void R_InitInPStream(R_inpstream_t stream, R_pstream_data_t data, R_pstream_format_t format,
                     int (*get_char)(R_inpstream_t), void (*get_bytes)(R_inpstream_t, void *, int),
                     SEXP (*hook)(SEXP, SEXP), SEXP hook_data);
void R_Serialize(SEXP x, R_outpstream_t stream);
SEXP R_Unserialize(R_inpstream_t stream);
void R_InitFileOutPStream(R_outpstream_t stream, FILE *file, R_pstream_format_t format, int version,
                          SEXP (*hook)(SEXP, SEXP), SEXP hook_data);
void R_InitFileInPStream(R_inpstream_t stream, FILE *file, R_pstream_format_t format, SEXP (*hook)(SEXP, SEXP),
                         SEXP hook_data);
#define R_XDR_DOUBLE_SIZE 8
#define R_XDR_INTEGER_SIZE 4
void R_XDREncodeDouble(double x, void *buffer), R_XDREncodeInteger(int x, void *buffer);
double R_XDRDecodeDouble(void *buffer);
int R_XDRDecodeInteger(void *buffer);

#ifndef R_NO_REMAP
#include <R_ext/short_names.h>
#endif

#ifdef __cplusplus
}
#endif

#endif
