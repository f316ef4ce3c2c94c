/** R source to language objects and back. */
export { deparse, deparseElement, deparseHooks, deparseLine } from "./deparse.ts";
export { DEFAULT_CONTROL, DeparseControl, type DeparseOptions } from "./deparse_options.ts";
export { isSyntacticName } from "./names.ts";
export { NESTING_LIMIT, parseExpression, Parser, type ParserOptions } from "./parser.ts";
export { quoteName, quoteString } from "./quote.ts";
export { RSyntaxError } from "./syntax_error.ts";
export { SourceReferences } from "./references.ts";
