/* Pairlists and calls. They are cells in C alone: the runtime keeps the whole list that starts at a linked cell. */

static SEXP new_cell(SEXPTYPE type, SEXP head, SEXP tail) {
  if (tracing) ask(OP_countAllocation, LISTSXP, 1, 0);
  SEXP cell = new_node(type);
  cell->car = captured(head);
  cell->cdr = tail;
  return cell;
}

SEXP Rf_cons(SEXP head, SEXP tail) { return new_cell(LISTSXP, head, tail); }
SEXP Rf_lcons(SEXP head, SEXP tail) { return new_cell(LANGSXP, head, tail); }

SEXP Rf_allocList(int n) {
  SEXP cells = NIL;
  while (n-- > 0) cells = Rf_cons(NIL, cells);
  return cells;
}

SEXP Rf_allocSExp(SEXPTYPE type) {
  if (type == NILSXP) return NIL;
  if (type == ENVSXP) return R_NewEnv(R_EmptyEnv, FALSE, 0);
  SEXP x = new_node(type);
  if (type == PROMSXP) x->car = R_UnboundValue;
  return x;
}

static inline SEXP readable_cell(SEXP x, const char *accessor) {
  if (UNLIKELY(has_type(x, VECTOR_TYPES | BIT(CHARSXP)))) {
    Rf_error("%s() can only be applied to a 'pairlist', not a '%s'", accessor, Rf_type2char(x->type));
  }
  return filled(x);
}

/* Every list that R has and that runs through the cell has changed. */
static void note_changed_cell(SEXP cell) {
  if (cell->flags & IS_ATTRIBUTE) note_change(cell->data, ATTRIBUTES_CHANGED);
  while (!(cell->flags & CONTENT_CHANGED)) {
    note_change(cell, CONTENT_CHANGED);
    SEXP before = cell->data;
    if (before == NULL || cell->flags & IS_ATTRIBUTE || before->cdr != cell) return;
    cell = before;
  }
}

static SEXP writable_cell(SEXP x) {
  if (x == NULL || x == NIL || x->type == SYMSXP) Rf_error("bad value");
  readable_cell(x, "SETCAR");
  if (!has_type(x, CELL_TYPES)) note_change(x, CONTENT_CHANGED);
  else note_changed_cell(x);
  return x;
}

SEXP CAR(SEXP x) { return readable_cell(x, "CAR")->car; }
SEXP CDR(SEXP x) { return readable_cell(x, "CDR")->cdr; }
SEXP TAG(SEXP x) { return readable_cell(x, "TAG")->tag; }
SEXP CAAR(SEXP x) { return CAR(CAR(x)); }
SEXP CDAR(SEXP x) { return CDR(CAR(x)); }
SEXP CADR(SEXP x) { return CAR(CDR(x)); }
SEXP CDDR(SEXP x) { return CDR(CDR(x)); }
SEXP CDDDR(SEXP x) { return CDR(CDDR(x)); }
SEXP CADDR(SEXP x) { return CAR(CDDR(x)); }
SEXP CADDDR(SEXP x) { return CAR(CDDDR(x)); }
SEXP CAD4R(SEXP x) { return CADR(CDDDR(x)); }
SEXP CAD5R(SEXP x) { return CADDR(CDDDR(x)); }
SEXP SETCAR(SEXP x, SEXP value) { return writable_cell(x)->car = captured(value); }
SEXP SETCDR(SEXP x, SEXP value) { return writable_cell(x)->cdr = value; }
void SET_TAG(SEXP x, SEXP tag) { writable_cell(x)->tag = captured(tag); }
SEXP SETCADR(SEXP x, SEXP value) { return SETCAR(CDR(x), value); }
SEXP SETCADDR(SEXP x, SEXP value) { return SETCAR(CDDR(x), value); }
SEXP SETCADDDR(SEXP x, SEXP value) { return SETCAR(CDDDR(x), value); }
SEXP SETCAD4R(SEXP x, SEXP value) { return SETCADR(CDDDR(x), value); }
int MISSING(SEXP x) { return CAR(x) == R_MissingArg; }

SEXP Rf_list1(SEXP a) { return Rf_cons(a, NIL); }
SEXP Rf_list2(SEXP a, SEXP b) { return Rf_cons(a, Rf_list1(b)); }
SEXP Rf_list3(SEXP a, SEXP b, SEXP c) { return Rf_cons(a, Rf_list2(b, c)); }
SEXP Rf_list4(SEXP a, SEXP b, SEXP c, SEXP d) { return Rf_cons(a, Rf_list3(b, c, d)); }
SEXP Rf_list5(SEXP a, SEXP b, SEXP c, SEXP d, SEXP e) { return Rf_cons(a, Rf_list4(b, c, d, e)); }
SEXP Rf_list6(SEXP a, SEXP b, SEXP c, SEXP d, SEXP e, SEXP f) { return Rf_cons(a, Rf_list5(b, c, d, e, f)); }
SEXP Rf_lang1(SEXP a) { return Rf_lcons(a, NIL); }
SEXP Rf_lang2(SEXP a, SEXP b) { return Rf_lcons(a, Rf_list1(b)); }
SEXP Rf_lang3(SEXP a, SEXP b, SEXP c) { return Rf_lcons(a, Rf_list2(b, c)); }
SEXP Rf_lang4(SEXP a, SEXP b, SEXP c, SEXP d) { return Rf_lcons(a, Rf_list3(b, c, d)); }
SEXP Rf_lang5(SEXP a, SEXP b, SEXP c, SEXP d, SEXP e) { return Rf_lcons(a, Rf_list4(b, c, d, e)); }
SEXP Rf_lang6(SEXP a, SEXP b, SEXP c, SEXP d, SEXP e, SEXP f) { return Rf_lcons(a, Rf_list5(b, c, d, e, f)); }

SEXP Rf_nthcdr(SEXP x, int n) {
  if (!Rf_isPairList(x)) Rf_error("'nthcdr' needs a list to CDR down");
  for (; n > 0; n--) {
    if (x == NIL) Rf_error("\"nthcdr\" list shorter than %d", n);
    x = CDR(x);
  }
  return x;
}

SEXP Rf_elt(SEXP x, int i) {
  if (i < 0) return NIL;
  while (i-- > 0) x = CDR(x);
  return CAR(x);
}

SEXP Rf_lastElt(SEXP x) {
  while (CDR(x) != NIL) x = CDR(x);
  return x;
}

SEXP Rf_listAppend(SEXP x, SEXP y) {
  if (x == NIL) return y;
  SETCDR(Rf_lastElt(x), y);
  return x;
}

static SEXP tags_as_names(SEXP x) {
  SEXP names = NIL;
  int i = 0;
  for (SEXP cell = x; cell != NIL; cell = CDR(cell), i++) {
    if (TAG(cell) == NIL) continue;
    if (names == NIL) names = Rf_allocVector(STRSXP, Rf_length(x));
    SET_STRING_ELT(names, i, PRINTNAME(TAG(cell)));
  }
  return names;
}

static void set_tags(SEXP x, SEXP names) {
  for (int i = 0; x != NIL; x = CDR(x), i++) {
    SEXP name = i < Rf_length(names) ? STRING_ELT(names, i) : NIL;
    SET_TAG(x, Rf_StringBlank(name) ? NIL : symbol_named(name));
  }
}

SEXP Rf_PairToVectorList(SEXP x) {
  SEXP list = Rf_allocVector(VECSXP, Rf_length(x));
  store_attribute(list, R_NamesSymbol, tags_as_names(x));
  for (int i = 0; x != NIL; x = CDR(x)) SET_VECTOR_ELT(list, i++, CAR(x));
  return list;
}

SEXP Rf_VectorToPairList(SEXP x) {
  SEXP cells = NIL;
  for (int i = Rf_length(x) - 1; i >= 0; i--) cells = Rf_cons(VECTOR_ELT(x, i), cells);
  set_tags(cells, Rf_getAttrib(x, R_NamesSymbol));
  return cells;
}

SEXP FORMALS(SEXP f) { return CAR(f); }
SEXP BODY(SEXP f) { return CDR(f); }
SEXP CLOENV(SEXP f) { return TAG(f); }
SEXP R_ClosureExpr(SEXP f) { return BODY(f); }
SEXP R_BytecodeExpr(SEXP code) { return code; }
void SET_FORMALS(SEXP f, SEXP value) { SETCAR(f, value); }
void SET_BODY(SEXP f, SEXP value) { SETCDR(f, captured(value)); }
void SET_CLOENV(SEXP f, SEXP value) { SET_TAG(f, value); }

/* R may have forced a promise since C last looked. */
static SEXP current(SEXP promise) {
  if (promise->flags & LINKED && !(promise->flags & CONTENT_CHANGED) && promise->tag != NIL) {
    promise->flags |= CONTENT_PENDING;
  }
  return filled(promise);
}

SEXP PRVALUE(SEXP promise) { return current(promise)->car; }
SEXP PRENV(SEXP promise) { return current(promise)->tag; }
SEXP PRCODE(SEXP promise) { return CDR(promise); }
SEXP R_PromiseExpr(SEXP promise) { return PRCODE(promise); }
void SET_PRVALUE(SEXP promise, SEXP value) { SETCAR(current(promise), value); }
void SET_PRCODE(SEXP promise, SEXP value) { SETCDR(current(promise), captured(value)); }
void SET_PRENV(SEXP promise, SEXP value) { SET_TAG(current(promise), value); }

SEXP R_ClosureFormals(SEXP f) { return FORMALS(f); }
SEXP R_ClosureBody(SEXP f) { return BODY(f); }
SEXP R_ClosureEnv(SEXP f) { return CLOENV(f); }

SEXP R_mkClosure(SEXP formals, SEXP body, SEXP env) {
  SEXP f = new_node(CLOSXP);
  SET_FORMALS(f, formals);
  SET_BODY(f, body);
  SET_CLOENV(f, env);
  return f;
}

SEXP Rf_allocLang(int n) { return Rf_allocVector(LANGSXP, n); }
SEXP R_body_no_src(SEXP f) { return call_r("body", 1, call_r("utils::removeSource", 1, f)); }
