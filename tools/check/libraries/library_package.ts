/** What the checker needs to know about a package other than the one it checks. */
import type { Description } from "../../package/description.ts";

export interface KnownObject {
  /** `unknown` may or may not be a function; `syntax` is a primitive without formals, such as `if`. */
  readonly kind: "function" | "generic" | "primitive" | "syntax" | "variable" | "unknown";
  readonly formals?: readonly string[];
  /** It comes from one of R's base packages. */
  readonly isStandard?: boolean;
}

export const UNKNOWN_OBJECT: KnownObject = { kind: "unknown" };

export interface LibraryPackage {
  readonly name: string;
  readonly version: string;
  /** Both are missing for a base package. */
  readonly folder?: string;
  readonly description?: Description;
  /** What `pkg::name` finds: an export or a lazy data set. */
  exported(name: string): KnownObject | undefined;
  /** Whether `pkg:::name` finds anything. */
  defines(name: string): boolean;
  hasHelpTopic(topic: string): boolean;
}
