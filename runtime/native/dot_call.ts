/** `.Call` and `.External`: routines that take R objects and return one. */
import * as r from "../api.ts";
import { arg, builtin, primitive, probe, RError, type RValue } from "../api.ts";
import { writeBytes } from "../host/output.ts";
import { checkArgumentCount, type Interface, resolveRoutine, type Routine } from "./libraries.ts";
import { cApi } from "./linking.ts";

const MOST_ARGUMENTS = 65;

function enter(through: Interface, routine: Routine, args: RValue[]): RValue {
  const { name, pointer: { address }, library } = routine;
  if (probe !== null && name !== "") probe.nativeCall(through, name, address, library.path);
  return cApi().callWithObjects(through, address, args, library.usesThreads);
}

const FORMALS = ".NAME, ..., PACKAGE";
const PARAMS = [arg.value, arg.dots, arg.optional(arg.string), arg.callerEnv, arg.call] as const;

primitive(".Call", FORMALS, PARAMS, (reference, { values }, library = "", env) => {
  if (values.length > MOST_ARGUMENTS) throw new RError("too many arguments in foreign function call");
  const routine = resolveRoutine(reference, library, ".Call", env);
  checkArgumentCount(routine, values.length);
  return enter(".Call", routine, values);
});

function externalArguments(reference: RValue, { values, names }: r.Args, routine: Routine): RValue {
  checkArgumentCount(routine, values.length);
  return r.pairlist([reference, ...values], names && ["", ...names]);
}

primitive(".External", FORMALS, PARAMS, (reference, args, library = "", env) => {
  const routine = resolveRoutine(reference, library, ".External", env);
  return enter(".External", routine, [externalArguments(reference, args, routine)]);
});

// The result is as visible as whatever the routine evaluated last.
primitive(".External2", FORMALS, PARAMS, (reference, args, library = "", env, call) => {
  const routine = resolveRoutine(reference, library, ".External", env);
  r.setVisible(true);
  return enter(".External", routine, [
    call,
    r.baseEnv.get(".External2")!,
    externalArguments(reference, args, routine),
    env,
  ]);
}, { visibility: "own" });

builtin(
  ".callLibR",
  "name, ...",
  [arg.string, arg.dots],
  (name, { values }) => cApi().callShimRoutine(name, ...values),
);

builtin(".writeStandardOutput", "bytes", [arg.value], (bytes) => {
  writeBytes("stdout", r.asRaw(bytes).data);
  return r.NULL;
});
