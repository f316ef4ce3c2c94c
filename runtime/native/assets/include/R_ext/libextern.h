/* How the library's variables are declared. */
#ifndef RINST_R_EXT_LIBEXTERN_H
#define RINST_R_EXT_LIBEXTERN_H

#define LibExtern extern
#define LibImport
#define LibExport

#endif
