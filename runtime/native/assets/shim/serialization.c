/* Serializing to and from a package's own streams. */

void R_InitOutPStream(R_outpstream_t stream, R_pstream_data_t data, R_pstream_format_t format, int version,
                      void (*put_char)(R_outpstream_t, int), void (*put_bytes)(R_outpstream_t, void *, int),
                      SEXP (*hook)(SEXP, SEXP), SEXP hook_data) {
  *stream = (struct R_outpstream_st) {data, format, version == 0 ? 3 : version, put_char, put_bytes, hook, hook_data};
}

void R_InitInPStream(R_inpstream_t stream, R_pstream_data_t data, R_pstream_format_t format,
                     int (*get_char)(R_inpstream_t), void (*get_bytes)(R_inpstream_t, void *, int),
                     SEXP (*hook)(SEXP, SEXP), SEXP hook_data) {
  *stream = (struct R_inpstream_st) {data, format, get_char, get_bytes, hook, hook_data};
}

static SEXP run_output_hook(SEXP x, void *stream) {
  return ((R_outpstream_t) stream)->OutPersistHookFunc(x, ((R_outpstream_t) stream)->OutPersistHookData);
}

void R_Serialize(SEXP x, R_outpstream_t stream) {
  int is_text = stream->type == R_pstream_ascii_format || stream->type == R_pstream_asciihex_format;
  int is_xdr = stream->type != R_pstream_binary_format;
  SEXP bytes =
    call_r("serialize", 6, x, NIL, Rf_ScalarLogical(stream->type == R_pstream_asciihex_format ? NA_LOGICAL : is_text),
           Rf_ScalarLogical(is_xdr), Rf_ScalarInteger(stream->version),
           stream->OutPersistHookFunc == NULL ? NIL : as_r_function(run_output_hook, stream));
  Rbyte *next = RAW(bytes), *end = next + XLENGTH(bytes);
  /* Packages that hash objects skip the header by counting these writes, one per field. */
  if (!is_text) {
    int fields[] = {2, 4, 4, 4, 4, next[is_xdr ? 17 : 14]};
    for (int i = 0; i < (stream->version >= 3 ? 6 : 4); next += fields[i++]) stream->OutBytes(stream, next, fields[i]);
  }
  stream->OutBytes(stream, next, end - next);
}

/* The runtime asks for exactly the bytes that it needs, so the stream is left at the end of the object. */
SEXP rinst_read_stream(SEXP pointer, SEXP count) {
  R_inpstream_t stream = R_ExternalPtrAddr(pointer);
  SEXP bytes = Rf_allocVector(RAWSXP, Rf_asReal(count));
  stream->InBytes(stream, RAW(bytes), LENGTH(bytes));
  return bytes;
}

static SEXP run_input_hook(SEXP name, void *stream) {
  return ((R_inpstream_t) stream)->InPersistHookFunc(name, ((R_inpstream_t) stream)->InPersistHookData);
}

SEXP R_Unserialize(R_inpstream_t stream) {
  SEXP hook = stream->InPersistHookFunc == NULL ? NIL : as_r_function(run_input_hook, stream);
  return ask_about(OP_unserialize, R_MakeExternalPtr(stream, NIL, NIL), hook, NULL);
}

static void put_file_character(R_outpstream_t stream, int character) { fputc(character, stream->data); }
static int get_file_character(R_inpstream_t stream) { return fgetc(stream->data); }

static void put_file_bytes(R_outpstream_t stream, void *bytes, int count) {
  if (fwrite(bytes, 1, count, stream->data) != (size_t) count) Rf_error("write failed");
}

static void get_file_bytes(R_inpstream_t stream, void *bytes, int count) {
  if (fread(bytes, 1, count, stream->data) != (size_t) count) Rf_error("read failed");
}

void R_InitFileOutPStream(R_outpstream_t stream, FILE *file, R_pstream_format_t format, int version,
                          SEXP (*hook)(SEXP, SEXP), SEXP hook_data) {
  R_InitOutPStream(stream, file, format, version, put_file_character, put_file_bytes, hook, hook_data);
}

void R_InitFileInPStream(R_inpstream_t stream, FILE *file, R_pstream_format_t format, SEXP (*hook)(SEXP, SEXP),
                         SEXP hook_data) {
  R_InitInPStream(stream, file, format, get_file_character, get_file_bytes, hook, hook_data);
}
