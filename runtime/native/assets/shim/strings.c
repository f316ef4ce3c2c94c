/* Strings, of which there is one node per text and encoding, and symbols. */

static SEXP *buckets;
static size_t bucket_count, string_count;

static size_t bucket_of(const char *text, size_t bytes) {
  uint64_t hash = 0xcbf29ce484222325;
  for (size_t i = 0; i < bytes; i++) hash = (hash ^ (unsigned char) text[i]) * 0x100000001b3;
  return (hash ^ hash >> 32) & (bucket_count - 1);
}

static void add_to_bucket(SEXP x) {
  SEXP *bucket = buckets + bucket_of(x->data, x->length);
  x->next_in_bucket = *bucket;
  *bucket = x;
}

static void grow_buckets(void) {
  SEXP *old = buckets;
  size_t old_count = bucket_count, count = old_count ? 4 * old_count : 4096;
  buckets = checked(calloc(count, sizeof(SEXP)), count * sizeof(SEXP));
  bucket_count = count;
  for (size_t i = 0; i < old_count; i++) {
    for (SEXP x = old[i], next; x != NULL; x = next) {
      next = x->next_in_bucket;
      add_to_bucket(x);
    }
  }
  free(old);
}

static void forget_string(SEXP x) {
  SEXP *link = buckets + bucket_of(x->data, x->length);
  while (*link != x) link = &(*link)->next_in_bucket;
  *link = x->next_in_bucket;
  string_count--;
  free(x->data);
}

static SEXP new_string(const char *text, int bytes, int levels) {
  char *copy = checked(malloc((size_t) bytes + 1), bytes);
  memcpy(copy, text, bytes);
  copy[bytes] = '\0';
  SEXP x = new_node(CHARSXP);
  x->data = copy;
  x->length = bytes;
  x->levels = levels;
  budget -= bytes;
  return x;
}

static SEXP intern(const char *text, int bytes, cetype_t encoding) {
  int levels = ASCII_BIT;
  for (int i = 0; i < bytes && levels == ASCII_BIT; i++) {
    if (!(text[i] & 0x80)) continue;
    levels = encoding == CE_UTF8 ? UTF8_BIT : encoding == CE_LATIN1 ? LATIN1_BIT : encoding == CE_BYTES ? BYTES_BIT : 0;
  }
  levels |= CACHED_BIT;
  if (string_count >= bucket_count) grow_buckets();
  SEXP *bucket = buckets + bucket_of(text, bytes);
  for (SEXP x = *bucket; x != NULL; x = x->next_in_bucket) {
    if (x->length == bytes && x->levels == levels && memcmp(x->data, text, bytes) == 0) return x;
  }
  SEXP x = new_string(text, bytes, levels);
  x->next_in_bucket = *bucket;
  string_count++;
  return *bucket = x;
}

SEXP Rf_mkCharLenCE(const char *text, int bytes, cetype_t encoding) {
  if (bytes < 0) Rf_error("negative length vectors are not allowed");
  if (bytes > 0 && memchr(text, 0, bytes) != NULL) Rf_error("embedded nul in string: '%s\\0'", text);
  return intern(text, bytes, encoding);
}

SEXP Rf_mkCharLen(const char *text, int bytes) { return Rf_mkCharLenCE(text, bytes, CE_NATIVE); }
SEXP Rf_mkCharCE(const char *text, cetype_t encoding) { return intern(text, strlen(text), encoding); }
SEXP Rf_mkChar(const char *text) { return Rf_mkCharCE(text, CE_NATIVE); }
SEXP Rf_mkString(const char *text) { return Rf_ScalarString(Rf_mkChar(text)); }

const char *R_CHAR(SEXP x) {
  if (UNLIKELY(x->type != CHARSXP)) {
    Rf_error("CHAR() can only be applied to a 'CHARSXP', not a '%s'", Rf_type2char(x->type));
  }
  return x->data;
}

cetype_t Rf_getCharCE(SEXP x) {
  R_CHAR(x);
  return x->levels & UTF8_BIT     ? CE_UTF8
         : x->levels & LATIN1_BIT ? CE_LATIN1
         : x->levels & BYTES_BIT  ? CE_BYTES
                                  : CE_NATIVE;
}

int IS_ASCII(SEXP x) { return x->levels & ASCII_BIT; }
int IS_UTF8(SEXP x) { return x->levels & UTF8_BIT; }
int ENC_KNOWN(SEXP x) { return x->levels & (UTF8_BIT | LATIN1_BIT); }

size_t Rf_ucstoutf8(char *text, unsigned int code) {
  static const unsigned char leads[] = {0, 0, 0xc0, 0xe0, 0xf0};
  size_t bytes = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  for (size_t i = bytes - 1; i > 0; i--, code >>= 6) text[i] = 0x80 | (code & 0x3f);
  text[0] = leads[bytes] | code;
  text[bytes] = '\0';
  return bytes;
}

/* The native encoding is always UTF-8. */
const char *Rf_reEnc(const char *text, cetype_t from, cetype_t to, int substitution) {
  if (from == to || (from != CE_LATIN1 && to != CE_LATIN1) || from > CE_LATIN1 || to > CE_LATIN1) return text;
  if (to == CE_LATIN1) {
    SEXP original = Rf_ScalarString(Rf_mkCharCE(text, CE_UTF8));
    SEXP stand_in = Rf_mkString(substitution == 1 ? "byte" : substitution == 2 ? "." : substitution == 3 ? "?" : "");
    return Rf_acopy_string(
      CHAR(Rf_asChar(call_r("iconv", 4, original, Rf_mkString("UTF-8"), Rf_mkString("latin1"), stand_in))));
  }
  char *converted = R_alloc(2 * strlen(text) + 1, 1), *end = converted;
  *end = '\0';
  for (; *text != '\0'; text++) end += Rf_ucstoutf8(end, (unsigned char) *text);
  return converted;
}

const char *Rf_translateChar0(SEXP x) { return Rf_reEnc(R_CHAR(x), Rf_getCharCE(x), CE_UTF8, 1); }

const char *Rf_translateCharUTF8(SEXP x) {
  if (Rf_getCharCE(x) == CE_BYTES) Rf_error("translating strings with \"bytes\" encoding is not allowed");
  return x->levels & LATIN1_BIT ? Rf_translateChar0(x) : x->data;
}

const char *Rf_translateChar(SEXP x) { return Rf_translateCharUTF8(x); }
const char *Rf_translateCharFP(SEXP x) { return Rf_translateCharUTF8(x); }

int R_nchar(SEXP x, nchar_type type, Rboolean allow_na, Rboolean keep_na, const char *description) {
  if (x != NA_STRING && (type == Bytes || (type == Chars && IS_ASCII(x)))) return x->length;
  SEXP unit = Rf_mkString(type == Bytes ? "bytes" : type == Chars ? "chars" : "width");
  return Rf_asInteger(
    call_r("nchar", 4, Rf_ScalarString(x), unit, Rf_ScalarLogical(allow_na), Rf_ScalarLogical(keep_na)));
}

Rboolean Rf_StringBlank(SEXP x) { return x == NIL || CHAR(x)[0] == '\0'; }

Rboolean Rf_NonNullStringMatch(SEXP x, SEXP y) {
  if (x == NA_STRING || y == NA_STRING || Rf_StringBlank(x)) return FALSE;
  return strcmp(Rf_translateChar0(x), Rf_translateChar0(y)) == 0;
}

Rboolean Rf_psmatch(const char *formal, const char *given, Rboolean exact) {
  return (exact ? strcmp(formal, given) : strncmp(formal, given, strlen(given))) == 0;
}

Rboolean Rf_isBlankString(const char *text) { return text[strspn(text, " \t\n\v\f\r")] == '\0'; }

static int is_one_of(const char *text, const char *a, const char *b, const char *c, const char *d) {
  return !strcmp(text, a) || !strcmp(text, b) || !strcmp(text, c) || !strcmp(text, d);
}

Rboolean Rf_StringTrue(const char *text) { return is_one_of(text, "T", "True", "TRUE", "true"); }
Rboolean Rf_StringFalse(const char *text) { return is_one_of(text, "F", "False", "FALSE", "false"); }

void *Riconv_open(const char *to, const char *from) { return iconv_open(*to ? to : "UTF-8", *from ? from : "UTF-8"); }
int Riconv_close(void *converter) { return converter == (void *) -1 ? -1 : iconv_close(converter); }

size_t Riconv(void *converter, const char **input, size_t *input_left, char **output, size_t *output_left) {
  return iconv(converter, (char **) input, input_left, output, output_left);
}

static SEXP symbol_named(SEXP name) {
  if (name->symbol != NULL) return name->symbol;
  if (name == NA_STRING || name->levels & (UTF8_BIT | LATIN1_BIT))
    return symbol_named(Rf_mkChar(Rf_translateChar0(name)));
  SEXP symbol = new_node(SYMSXP);
  symbol->car = name;
  return name->symbol = captured(symbol);
}

SEXP Rf_installChar(SEXP name) {
  if (CHAR(name)[0] == '\0') Rf_error("attempt to use zero-length variable name");
  return symbol_named(name);
}

SEXP Rf_installTrChar(SEXP name) { return Rf_installChar(name); }
SEXP Rf_install(const char *name) { return Rf_installChar(Rf_mkChar(name)); }
SEXP PRINTNAME(SEXP symbol) { return symbol->car; }
SEXP SYMVALUE(SEXP symbol) { return Rf_findVarInFrame(R_BaseEnv, symbol); }

int DDVAL(SEXP symbol) {
  const char *name = CHAR(PRINTNAME(symbol));
  return strncmp(name, "..", 2) == 0 && isdigit(name[2]) && name[2 + strspn(name + 2, "0123456789")] == '\0';
}

Rboolean Rf_charIsASCII(SEXP x) { return IS_ASCII(x) != 0; }
Rboolean Rf_charIsUTF8(SEXP x) { return x != NA_STRING && !(x->levels & (LATIN1_BIT | BYTES_BIT)); }
Rboolean Rf_charIsLatin1(SEXP x) { return (x->levels & (ASCII_BIT | LATIN1_BIT)) != 0; }
SEXP Rf_installNoTrChar(SEXP name) { return Rf_installChar(name); }

Rboolean Rf_isUserBinop(SEXP symbol) {
  if (symbol->type != SYMSXP || PRINTNAME(symbol)->length < 2) return FALSE;
  const char *name = CHAR(PRINTNAME(symbol));
  return name[0] == '%' && name[strlen(name) - 1] == '%';
}

int Rf_stringPositionTr(SEXP strings, const char *text) {
  for (int i = 0; i < LENGTH(strings); i++) {
    if (strcmp(Rf_translateChar(STRING_ELT(strings, i)), text) == 0) return i;
  }
  return -1;
}

Rboolean Rf_pmatch(SEXP formal, SEXP name, Rboolean exact) {
  return Rf_psmatch(Rf_translateChar(Rf_asChar(formal)), Rf_translateChar(Rf_asChar(name)), exact);
}

size_t Rf_mbrtowc(wchar_t *character, const char *text, size_t bytes, mbstate_t *state) {
  unsigned char lead = bytes > 0 ? text[0] : 0;
  size_t length = lead < 0x80 ? 1 : lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
  wchar_t code = length > 1 ? lead & 0xff >> (length + 1) : lead;
  for (size_t i = 1; i < length; i++) {
    if (i >= bytes || (text[i] & 0xc0) != 0x80) length = 0;
    else code = code << 6 | (text[i] & 0x3f);
  }
  if (length == 0) Rf_error("invalid multibyte string at '%s'", text);
  if (character != NULL) *character = code;
  return code == 0 ? 0 : length;
}

size_t Rf_utf8towcs(wchar_t *characters, const char *text, size_t max_count) {
  size_t count = 0;
  for (; *text != '\0' && (characters == NULL || count < max_count); count++) {
    text += Rf_mbrtowc(characters == NULL ? NULL : characters + count, text, 4, NULL);
  }
  if (characters != NULL && count < max_count) characters[count] = 0;
  return count;
}
