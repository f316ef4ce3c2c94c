/* Connections: those that packages define, and R's own by way of readBin() and writeBin(). */

static Rboolean refuse_open(Rconnection connection) { Rf_error("'open' not enabled for this connection"); }
static void mark_closed(Rconnection connection) { connection->isopen = FALSE; }
static void destroy_nothing(Rconnection connection) {}
static int flush_nothing(Rconnection connection) { return 0; }
static void refuse_truncate(Rconnection connection) { Rf_error("truncation not enabled for this connection"); }

static double refuse_seek(Rconnection connection, double offset, int origin, int side) {
  Rf_error("'seek' not enabled for this connection");
}

static size_t refuse_read(void *buffer, size_t size, size_t count, Rconnection connection) {
  Rf_error("'read' not enabled for this connection");
}

static size_t refuse_write(const void *buffer, size_t size, size_t count, Rconnection connection) {
  Rf_error("'write' not enabled for this connection");
}

static int read_character(Rconnection connection) {
  unsigned char byte;
  return connection->read(&byte, 1, 1, connection) == 1 ? byte : -1;
}

static int print_by_writing(Rconnection connection, const char *format, va_list args) {
  SEXP text = formatted(format, args);
  return connection->write(text->data, 1, text->length, connection);
}

int dummy_fgetc(Rconnection connection) { return connection->fgetc_internal(connection); }
int dummy_vfprintf(Rconnection connection, const char *format, va_list args) {
  return print_by_writing(connection, format, args);
}

static Rconnection new_connection(const char *description, const char *mode, const char *class_name) {
  Rconnection made = R_Calloc(1, struct Rconn);
  *made = (struct Rconn) {strdup(class_name), strdup(description), .text = TRUE, .canread = TRUE, .canwrite = TRUE,
                          .blocking = TRUE, .open = refuse_open, .close = mark_closed, .destroy = destroy_nothing,
                          .vfprintf = print_by_writing, .fgetc = read_character, .fgetc_internal = read_character,
                          .seek = refuse_seek, .truncate = refuse_truncate, .fflush = flush_nothing,
                          .read = refuse_read, .write = refuse_write, .save = -1000, .save2 = -1000,
                          .status = NA_INTEGER};
  snprintf(made->mode, sizeof made->mode, "%s", mode);
  return made;
}

static void free_connection(Rconnection connection) {
  free(connection->class);
  free(connection->description);
  free(connection);
}

SEXP R_new_custom_connection(const char *description, const char *mode, const char *class_name, Rconnection *made) {
  *made = new_connection(description, mode, class_name);
  SEXP pointer = R_MakeExternalPtr(*made, NIL, NIL);
  SEXP connection = ask_about(OP_newConnection, Rf_mkChar(description), Rf_mkChar(class_name), pointer);
  (*made)->id = *made;
  (*made)->ex_ptr = Rf_getAttrib(connection, Rf_install("conn_id"));
  return connection;
}

/* What the runtime calls to use a custom connection. */

SEXP rinst_describe_connection(SEXP pointer) {
  Rconnection connection = R_ExternalPtrAddr(pointer);
  SEXP flags = Rf_allocVector(LGLSXP, 7);
  memcpy(flags->data, &connection->text, 7 * sizeof(Rboolean));
  return Rf_PairToVectorList(Rf_list2(Rf_mkString(connection->mode), flags));
}

SEXP rinst_open_connection(SEXP pointer, SEXP mode, SEXP blocking) {
  Rconnection connection = R_ExternalPtrAddr(pointer);
  if (connection->isopen) return R_TrueValue;
  snprintf(connection->mode, sizeof connection->mode, "%s", CHAR(Rf_asChar(mode)));
  connection->blocking = Rf_asLogical(blocking);
  return Rf_ScalarLogical(connection->open(connection));
}

SEXP rinst_read_connection(SEXP pointer, SEXP max_count) {
  Rconnection connection = R_ExternalPtrAddr(pointer);
  SEXP bytes = Rf_allocVector(RAWSXP, Rf_asInteger(max_count));
  if (connection->read != refuse_read) {
    return with_length(bytes, connection->read(RAW(bytes), 1, XLENGTH(bytes), connection));
  }
  int (*read_next)(Rconnection) = connection->fgetc != read_character ? connection->fgetc : connection->fgetc_internal;
  R_xlen_t count = 0;
  for (int byte = 0; byte != '\n' && count < XLENGTH(bytes) && (byte = read_next(connection)) != -1;) {
    RAW(bytes)[count++] = byte;
  }
  return with_length(bytes, count);
}

int Rconn_printf(Rconnection connection, const char *format, ...) {
  va_list args;
  va_start(args, format);
  int count = connection->vfprintf(connection, format, args);
  va_end(args);
  return count;
}

int Rconn_fgetc(Rconnection connection) { return connection->fgetc(connection); }

SEXP rinst_write_connection(SEXP pointer, SEXP bytes) {
  Rconnection connection = R_ExternalPtrAddr(pointer);
  if (connection->write == refuse_write) Rconn_printf(connection, "%.*s", LENGTH(bytes), RAW(bytes));
  else if (connection->write(RAW(bytes), 1, XLENGTH(bytes), connection) != XLENGTH(bytes)) {
    Rf_warning("problem writing to connection");
  }
  return NIL;
}

SEXP rinst_flush_connection(SEXP pointer) {
  Rconnection connection = R_ExternalPtrAddr(pointer);
  return Rf_ScalarInteger(connection->fflush(connection));
}

SEXP rinst_close_connection(SEXP pointer) {
  Rconnection connection = R_ExternalPtrAddr(pointer);
  if (connection->isopen) connection->close(connection);
  connection->isopen = FALSE;
  return NIL;
}

SEXP rinst_destroy_connection(SEXP pointer) {
  Rconnection connection = R_ExternalPtrAddr(pointer);
  connection->destroy(connection);
  free_connection(connection);
  R_ClearExternalPtr(pointer);
  return NIL;
}

/* R's own connections. `status` holds the number, so that the structure does not keep the connection open. */

static SEXP get_connection_value(Rconnection connection) {
  return call_r("getConnection", 1, Rf_ScalarInteger(connection->status));
}

static size_t read_from_r(void *buffer, size_t size, size_t count, Rconnection connection) {
  SEXP bytes = call_r(".readBytesForC", 2, get_connection_value(connection), Rf_ScalarReal(size * count));
  memcpy(buffer, RAW(bytes), XLENGTH(bytes));
  return XLENGTH(bytes) / size;
}

static size_t write_to_r(const void *buffer, size_t size, size_t count, Rconnection connection) {
  SEXP bytes = Rf_allocVector(RAWSXP, size * count), target = get_connection_value(connection);
  memcpy(RAW(bytes), buffer, size * count);
  if (connection->text)
    call_r("writeLines", 4, call_r("rawToChar", 1, bytes), target, R_BlankScalarString, R_TrueValue);
  else call_r("writeBin", 2, bytes, target);
  return count;
}

static void update_from_r(Rconnection connection) {
  SEXP summary = call_r("summary.connection", 1, get_connection_value(connection));
#define SUMMARY(i) CHAR(Rf_asChar(VECTOR_ELT(summary, i)))
  free(connection->description);
  free(connection->class);
  connection->description = strdup(SUMMARY(0));
  connection->class = strdup(SUMMARY(1));
  snprintf(connection->mode, sizeof connection->mode, "%s", SUMMARY(2));
  connection->text = strcmp(SUMMARY(3), "text") == 0;
  connection->isopen = strcmp(SUMMARY(4), "opened") == 0;
  connection->canread = strcmp(SUMMARY(5), "yes") == 0;
  connection->canwrite = strcmp(SUMMARY(6), "yes") == 0;
  connection->canseek = Rf_asLogical(call_r("isSeekable", 1, get_connection_value(connection)));
}

static Rboolean open_in_r(Rconnection connection) {
  call_r("open", 2, get_connection_value(connection), Rf_mkString(connection->mode));
  update_from_r(connection);
  return connection->isopen;
}

static int flush_in_r(Rconnection connection) { return call_r("flush", 1, get_connection_value(connection)), 0; }

static double seek_in_r(Rconnection connection, double offset, int origin, int side) {
  SEXP origin_name = Rf_mkString(origin == 2 ? "current" : origin == 3 ? "end" : "start");
  SEXP side_name = Rf_mkString(side == 1 ? "read" : side == 2 ? "write" : "");
  return Rf_asReal(call_r("seek", 4, get_connection_value(connection), Rf_ScalarReal(offset), origin_name, side_name));
}

Rconnection getConnection(int number) {
  static Stack by_number;
  SEXP custom = ask_about(OP_findCustomConnection, Rf_ScalarInteger(number), NULL, NULL);
  if (custom != NIL) return R_ExternalPtrAddr(custom);
  while (by_number.count <= (size_t) number) {
    Rconnection made = new_connection("", "", "");
    made->status = by_number.count;
    made->open = open_in_r, made->read = read_from_r, made->write = write_to_r;
    made->fflush = flush_in_r, made->seek = seek_in_r;
    push(&by_number, (SEXP) made);
  }
  update_from_r((Rconnection) by_number.items[number]);
  return (Rconnection) by_number.items[number];
}

Rconnection R_GetConnection(SEXP connection) {
  if (!Rf_inherits(connection, "connection")) Rf_error("invalid connection");
  return getConnection(Rf_asInteger(connection));
}

size_t R_ReadConnection(Rconnection connection, void *buffer, size_t bytes) {
  if (!connection->isopen) Rf_error("connection is not open");
  if (!connection->canread) Rf_error("cannot read from this connection");
  return connection->read(buffer, 1, bytes, connection);
}

size_t R_WriteConnection(Rconnection connection, void *buffer, size_t bytes) {
  if (!connection->isopen) Rf_error("connection is not open");
  if (!connection->canwrite) Rf_error("cannot write to this connection");
  return connection->write(buffer, 1, bytes, connection);
}
