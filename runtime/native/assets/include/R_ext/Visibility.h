/* Which symbols a package's library exports. */
#ifndef RINST_R_EXT_VISIBILITY_H
#define RINST_R_EXT_VISIBILITY_H

#define attribute_visible __attribute__((visibility("default")))
#define attribute_hidden __attribute__((visibility("hidden")))

#endif
