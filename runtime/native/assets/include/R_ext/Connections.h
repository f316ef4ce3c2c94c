/* Reading and writing R's connections, and defining new classes of them. */
#ifndef R_EXT_CONNECTIONS_H_
#define R_EXT_CONNECTIONS_H_

#include <stdarg.h>
#include <Rinternals.h>

#define R_CONNECTIONS_VERSION 1

#ifdef __cplusplus
extern "C" {
#endif

typedef struct Rconn *Rconnection;

struct Rconn {
  char *class, *description;
  int enc;
  char mode[5];
  Rboolean text, isopen, incomplete, canread, canwrite, canseek, blocking, isGzcon;
  Rboolean (*open)(Rconnection);
  void (*close)(Rconnection);
  void (*destroy)(Rconnection);
  int (*vfprintf)(Rconnection, const char *, va_list);
  int (*fgetc)(Rconnection);
  int (*fgetc_internal)(Rconnection);
  double (*seek)(Rconnection, double, int, int);
  void (*truncate)(Rconnection);
  int (*fflush)(Rconnection);
  size_t (*read)(void *, size_t, size_t, Rconnection);
  size_t (*write)(const void *, size_t, size_t, Rconnection);
  int nPushBack, posPushBack;
  char **PushBack;
  int save, save2;
  char encname[101];
  void *inconv, *outconv;
  char iconvbuff[25], oconvbuff[50], *next, init_out[25];
  short navail, inavail;
  Rboolean EOF_signalled, UTF8out;
  void *id, *ex_ptr, *private;
  int status;
  unsigned char *buff;
  size_t buff_len, buff_stored_len, buff_pos;
};

Rconnection R_GetConnection(SEXP connection);
size_t R_ReadConnection(Rconnection connection, void *buffer, size_t bytes);
size_t R_WriteConnection(Rconnection connection, void *buffer, size_t bytes);
SEXP R_new_custom_connection(const char *description, const char *mode, const char *class_name, Rconnection *made);

#ifdef __cplusplus
}
#endif

#endif
