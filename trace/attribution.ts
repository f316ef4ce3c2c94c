/** The rows to which the tracer charges its counts: one per function and one per source line. */
import { NativeDefinition } from "../runtime/eval/natives.ts";
import { scopeOf } from "../runtime/eval/scope.ts";
import type { Frame } from "../runtime/eval/stack.ts";
import {
  type Closure,
  type FunctionDefinition,
  namesOf,
  type SourceFile,
  type SourceLocation,
} from "../runtime/values/mod.ts";
import { columnsOf, type Row, type TableName, type Tables } from "./files/tables.ts";
import { calleeName } from "./rprof/call_names.ts";

const TOP_LEVEL = "<top level>";
const DATA_FRAME_WRITER = /^(\[|\[\[|\$)<-\.data\.frame$/;
const MOST_VARIABLES_SEARCHED = 5000;

export class LineCounts implements Row<"lines"> {
  executions = 0;
  calls = 0;
  seconds = 0;
  vectors = 0;
  bytes = 0;
  copies = 0;
  copied_bytes = 0;
  growths = 0;
  data_frame_writes = 0;
  /** The longest vector of the execution `longestIn`, and of the last one before it that made any. */
  #longest = 0;
  #longestBefore = Infinity;
  #longestIn = -1;

  constructor(readonly file: string, readonly line: number) {}

  /** A growth is an execution that makes a longer vector than the one before did. */
  noteLength(length: number): void {
    if (this.#longestIn !== this.executions) {
      if (this.#longestIn >= 0) this.#longestBefore = this.#longest;
      this.#longest = 0;
      this.#longestIn = this.executions;
    }
    if (length <= this.#longest) return;
    if (length > this.#longestBefore && this.#longest <= this.#longestBefore) this.growths++;
    this.#longest = length;
  }
}

export class FunctionCounts implements Row<"functions"> {
  calls = 0;
  self_seconds = 0;
  total_seconds = 0;
  self_vectors = 0;
  total_vectors = 0;
  self_bytes = 0;
  total_bytes = 0;
  copies = 0;
  copied_bytes = 0;
  promises = 0;
  unevaluated = 0;
  by_position = 0;
  by_keyword = 0;
  by_dots = 0;
  /** Calls in progress. Only the outermost adds to the totals. */
  active = 0;
  /** Written in TypeScript. Like a primitive, it leaves its allocations and time to the function that called it. */
  isNative = false;
  readonly writesDataFrame: boolean;

  /** `formals` is empty for a function that has no source. */
  constructor(
    readonly name: string,
    readonly file: string,
    readonly line: number,
    readonly formals: readonly Row<"arguments">[],
  ) {
    this.writesDataFrame = DATA_FRAME_WRITER.test(name);
  }
}

/** The variable that holds a function where it was made, which says more than `FUN`. */
function givenName(closure: Closure, calledAs: string): string {
  const { env } = closure;
  const holdsIt = (name: string) => {
    const binding = env.binding(name), value = binding.type === "promise" ? binding.value : binding;
    return value?.type === "closure" && value.definition === closure.definition;
  };
  if (holdsIt(calledAs) || env.size() > MOST_VARIABLES_SEARCHED) return calledAs;
  return env.names().find(holdsIt) ?? calledAs;
}

function formalNames({ formals }: Closure): readonly string[] {
  return formals.type === "pairlist" ? namesOf(formals)?.map(String) ?? [] : [];
}

export class Attribution {
  readonly topLevel = new FunctionCounts(TOP_LEVEL, "", 0, []);
  /** Takes what happens before any line has run. */
  readonly noLine = new LineCounts("", 0);
  readonly #functions = new Map([["", this.topLevel]]);
  readonly #byDefinition = new WeakMap<FunctionDefinition, FunctionCounts>();
  readonly #files = new Map<string, { source: SourceFile; lines: Map<number, LineCounts> }>();

  #file(source: SourceFile) {
    let file = this.#files.get(source.name);
    if (file === undefined) this.#files.set(source.name, file = { source, lines: new Map() });
    return file;
  }

  lineAt(location: SourceLocation): LineCounts {
    return location.tracedBy === this ? location.counts as LineCounts : this.#findLine(location);
  }

  #findLine(location: SourceLocation): LineCounts {
    const { lines } = this.#file(location.file);
    let counts = lines.get(location.line);
    if (counts === undefined) lines.set(location.line, counts = new LineCounts(location.file.name, location.line));
    location.tracedBy = this;
    return location.counts = counts;
  }

  functionOf(frame: Frame): FunctionCounts {
    const closure = frame.fn;
    if (closure?.type !== "closure") {
      return Object.assign(this.#functionNamed(calleeName(frame.call), null, []), { isNative: true });
    }
    const scope = scopeOf(closure);
    if (scope.tracedBy === this) return scope.counts as FunctionCounts;
    let counts = this.#byDefinition.get(closure.definition);
    if (counts === undefined) {
      const { definition } = closure;
      if (definition instanceof NativeDefinition) {
        counts = Object.assign(this.#functionNamed(definition.declaration.name, null, []), { isNative: true });
      } else {
        const name = givenName(closure, calleeName(frame.call));
        counts = this.#functionNamed(name, definition.location ?? null, formalNames(closure));
      }
      this.#byDefinition.set(closure.definition, counts);
    }
    scope.tracedBy = this;
    return scope.counts = counts;
  }

  #functionNamed(name: string, location: SourceLocation | null, formals: readonly string[]): FunctionCounts {
    const file = location?.file.name ?? "", line = location?.line ?? 0;
    const key = location === null ? `\0${name}` : [name, file, line, location.column, ...formals].join("\0");
    let counts = this.#functions.get(key);
    if (counts !== undefined) return counts;
    if (location !== null) this.#file(location.file);
    const rows = (location === null ? [] : formals)
      .map((argument) => ({ function: name, argument, file, line, supplied: 0, evaluated: 0 }));
    this.#functions.set(key, counts = new FunctionCounts(name, file, line, rows));
    return counts;
  }

  tables(): Tables {
    const functions = [...this.#functions.values()], files = [...this.#files.values()];
    return {
      // A promise can do work for a function that has returned, and so outside its total.
      functions: functions.map((row) => ({
        ...plainRow("functions", row),
        self_seconds: microsecondsOnly(row.self_seconds),
        total_seconds: microsecondsOnly(Math.max(row.total_seconds, row.self_seconds)),
        total_vectors: Math.max(row.total_vectors, row.self_vectors),
        total_bytes: Math.max(row.total_bytes, row.self_bytes),
      })),
      lines: [...files.flatMap(({ lines }) => [...lines.values()].sort((a, b) => a.line - b.line)), this.noLine]
        .map((row) => ({ ...plainRow("lines", row), seconds: microsecondsOnly(row.seconds) })),
      arguments: functions.flatMap(({ formals }) => formals),
      sources: files.flatMap(({ source: { name, text } }) =>
        text.replace(/\n$/, "").split("\n").map((line, i) => ({ file: name, text: line, line: i + 1 }))
      ),
    };
  }
}

function microsecondsOnly(seconds: number): number {
  return Math.round(seconds * 1e6) / 1e6;
}

function plainRow<Name extends TableName>(name: Name, counts: Row<Name>): Row<Name> {
  return Object.fromEntries(columnsOf(name).map((column) => [column, counts[column as keyof Row<Name>]])) as Row<Name>;
}
