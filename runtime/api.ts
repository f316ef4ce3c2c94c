/** Everything a builtin needs from the core, in one import. The core itself never imports this file. */
export * from "./values/mod.ts";
export * from "./console.ts";
export * from "./options.ts";
export { probe } from "./probe.ts";
export { builtin, builtinsOf, builtinsOnDemand, primitive, special } from "./eval/declare.ts";
export { arg, type Args, invalidArgument, matchChoice, type Param } from "./eval/params.ts";
export { protect } from "./eval/conditions.ts";
export { tryDispatch } from "./eval/dispatch.ts";
export { applyFunction, callFunction, callNamed, createActiveBinding, evaluate } from "./eval/invoke.ts";
export { environmentLabel, namespaceOf } from "./eval/library.ts";
export { findFunction } from "./eval/lookup.ts";
export { dispatchClassOf, findMethod } from "./eval/methods.ts";
export { setVisible } from "./eval/stack.ts";
