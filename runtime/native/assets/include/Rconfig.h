/* What packages may assume of the platform. */
#ifndef R_RCONFIG_H
#define R_RCONFIG_H

#define HAVE_F77_UNDERSCORE 1
#define IEEE_754 1
#define R_INLINE inline
#define HAVE_VISIBILITY_ATTRIBUTE 1
#define SUPPORT_UTF8 1
#define SUPPORT_MBCS 1
#define SIZEOF_SIZE_T 8
#define HAVE_ALLOCA_H 1
#define HAVE_UINTPTR_T 1
#define FC_LEN_T size_t

#endif
