/* The hash tables of package utils, and sets of protected objects. */

int R_isHashtable(SEXP x) { return x->type == VECSXP && Rf_inherits(x, "hashtab"); }
SEXP R_HashtabSEXP(R_hashtab_type table) { return table.cell; }

R_hashtab_type R_asHashtable(SEXP x) {
  if (!R_isHashtable(x)) Rf_error("not a proper hash table object");
  return (R_hashtab_type) {x};
}

R_hashtab_type R_mkhashtab(int type, int size_exponent) {
  return (R_hashtab_type) {call_r("utils::hashtab", 1, Rf_mkString(type == HT_TYPE_ADDRESS ? "address" : "identical"))};
}

SEXP R_gethash(R_hashtab_type table, SEXP key, SEXP fallback) {
  return call_r("utils::gethash", 3, table.cell, key, fallback);
}

SEXP R_sethash(R_hashtab_type table, SEXP key, SEXP value) {
  return call_r("utils::sethash", 3, table.cell, key, value);
}

int R_remhash(R_hashtab_type table, SEXP key) { return Rf_asLogical(call_r("utils::remhash", 2, table.cell, key)); }
int R_numhash(R_hashtab_type table) { return Rf_asInteger(call_r("utils::numhash", 1, table.cell)); }
void R_clrhash(R_hashtab_type table) { call_r("utils::clrhash", 1, table.cell); }
SEXP R_maphash(R_hashtab_type table, SEXP function) { return call_r("utils::maphash", 2, table.cell, function); }

int R_typhash(R_hashtab_type table) {
  return strcmp(CHAR(Rf_asChar(call_r("utils::typhash", 1, table.cell))), "address") == 0;
}

void R_maphashC(R_hashtab_type table, void (*action)(SEXP, SEXP, void *), void *data) {
  SEXP entries = call_r(".listHashEntries", 1, table.cell);
  for (R_xlen_t i = 0; i < XLENGTH(entries); i += 2) action(VECTOR_ELT(entries, i), VECTOR_ELT(entries, i + 1), data);
}

/* A set is a cell whose tail lists the members. */
SEXP R_NewPreciousMSet(int initial_size) { return Rf_cons(NIL, NIL); }
void R_PreserveInMSet(SEXP x, SEXP set) { SETCDR(set, Rf_cons(x, CDR(set))); }
void R_ReleaseMSet(SEXP set, int kept_size) { SETCDR(set, NIL); }

void R_ReleaseFromMSet(SEXP x, SEXP set) {
  while (CDR(set) != NIL && CADR(set) != x) set = CDR(set);
  if (CDR(set) != NIL) SETCDR(set, CDDR(set));
}
