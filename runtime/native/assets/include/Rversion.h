/* The version of R that rinst implements. */
#ifndef R_VERSION_H
#define R_VERSION_H

#define R_Version(major, minor, patch) (((major) * 65536) + ((minor) * 256) + (patch))
#define R_VERSION 263427
#define R_NICK "Reassured Reassurer"
#define R_MAJOR "4"
#define R_MINOR "5.3"
#define R_STATUS ""
#define R_YEAR "2026"
#define R_MONTH "03"
#define R_DAY "11"
#define R_SVN_REVISION 89597

#endif
