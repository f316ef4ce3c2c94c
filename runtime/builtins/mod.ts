/** The builtin families. Importing one declares its functions. */
import "./environments/mod.ts";
import "./apply/mod.ts";
import "./factors/mod.ts";
import "./attributes/mod.ts";
import "./types/mod.ts";
import "./subset/mod.ts";
import "./connections/mod.ts";
import "./files/mod.ts";
import "./format/mod.ts";
import "./options/mod.ts";
import "./print/mod.ts";
import "./system/mod.ts";
import "./frames/mod.ts";
import "../native/mod.ts";
import "./arithmetic/mod.ts";
import "./math/mod.ts";
import "./summary/mod.ts";
