/**
 * Control flow as JavaScript's own. A statement or condition is first tried on unboxed scalars, where that pays.
 * A loop within is left to its own code.
 */
import { Replacement } from "../../eval/assignment.ts";
import { Block, If, LoopExit, Return, Switch, UseMethod } from "../../eval/control.ts";
import { For, Loop, type While } from "../../eval/loops.ts";
import type { Node } from "../../eval/node.ts";
import type { Scope } from "../../eval/scope.ts";
import { BREAK, RETURN } from "../../eval/stack.ts";
import type { Call } from "../../values/mod.ts";
import { Direct } from "../scalar/direct.ts";
import { ScalarCode } from "../scalar/scalars.ts";
import { store } from "../scalar/stores.ts";
import { attempt, type Unit } from "../unit.ts";
import { Expressions, reachingCode } from "./expressions.ts";

const INVISIBLE_NULL = "state.visible = false; return NULL;";

export class Statements {
  readonly expressions: Expressions;

  /** `isLoop` tells the body of a loop, which hands a `return` up, from that of a function. */
  constructor(private readonly unit: Unit, private readonly scope: Scope | null, private readonly isLoop: boolean) {
    this.expressions = new Expressions(unit);
  }

  /** Tries what `fast` generates, and runs `slow` if that fails. Gives `null` if trying is pointless. */
  private speculate(fast: (code: ScalarCode) => string, slow: () => string): string | null {
    const { unit } = this, done = unit.fresh("done"), failed = unit.fresh("failed");
    const direct = new Direct(unit, this.scope), code = new ScalarCode(direct, `break ${failed};`);
    const last = attempt(() => fast(code));
    if (last === null || !(code.savesCall || (this.isLoop && code.operations > 0))) return null;
    return `${done}: { ${failed}: if (${direct.assumptions}) { ${code.finish()} ${last} break ${done}; } ${slow()} }`;
  }

  private returning(value: string): string {
    return this.isLoop ? `state.returned = ${value}; state.jump = ${RETURN}; return JUMP;` : `return ${value};`;
  }

  /** A statement whose code may give `JUMP`. */
  private jumping(code: string, isResult: boolean): string {
    if (isResult) return `return ${code};`;
    const leaving = `if (state.jump === ${BREAK}) break loop; if (state.jump !== ${RETURN}) continue loop;`;
    return `if (${code} === JUMP) {${this.isLoop ? leaving : ""} return JUMP; }`;
  }

  private interpreted(node: Node, isResult: boolean): string {
    return this.jumping(this.unit.js`${node}.eval(env)`, isResult);
  }

  /** Code that runs the node and, if it `isResult`, returns its value. */
  statement(node: Node, isResult: boolean): string {
    const { js } = this.unit;
    const isControl = node instanceof Block || node instanceof If || node instanceof Switch || node instanceof Loop ||
      node instanceof Return || node instanceof LoopExit || node instanceof UseMethod;
    if (!isControl) return isResult ? this.result(node) : this.effect(node);
    // Like GNU R's compiler, this takes the syntax of control flow to keep the meaning it has now.
    if (node.symbol.boundOutsideBase && node.isRedefined(this.unit.sample)) return this.interpreted(node, isResult);
    if (node instanceof Block && node.statements.length > 0) return this.block(node, isResult);
    if (node instanceof If) return this.conditional(node, isResult);
    if (node instanceof Switch) return this.selection(node, isResult);
    if (node instanceof Return && node.context.handsUpReturn) return this.result(node.value);
    if (node instanceof UseMethod && node.context.handsUpReturn) return this.returning(js`${node}.dispatch(env)`);
    if (node instanceof LoopExit && this.isLoop) return node.isBreak ? "break loop;" : "continue loop;";
    if (!(node instanceof For)) return this.interpreted(node, isResult);
    const progress = js`${node}.startOver(${this.expressions.value(node.sequence)}, env)`;
    return this.jumping(js`${node}.finish(env, ${progress})`, isResult);
  }

  private effect(node: Node): string {
    const general = () => `${node instanceof Replacement ? "discard" : ""}(${this.expressions.value(node)});`;
    return this.speculate((code) => store(node, code), this.slowPath(general, this.unit.js`${node}.eval(env);`)) ??
      general();
  }

  /** Outside a loop the attempt may well fail, on an argument that has not been forced yet. */
  private slowPath(compiled: () => string, interpreted: string): () => string {
    return this.isLoop ? () => interpreted : compiled;
  }

  private result(node: Node): string {
    return this.returning(this.expressions.value(node, true));
  }

  private block({ statements, locations }: Block, isResult: boolean): string {
    return statements.map((statement, i) => {
      const isLast = isResult && i === statements.length - 1, location = locations[i];
      let code = this.statement(statement, isLast);
      if (i > 0) code = `if (${this.unit.isCurrent}) {${code}} else ${this.interpreted(statement, isLast)}`;
      return location === null ? code : `${reachingCode(location, this.unit)}; ${code}`;
    }).join("\n");
  }

  /** Code that works the condition out, and the JavaScript boolean that it leaves. */
  private test(condition: Node, call: Call): [code: string, truth: string] {
    const { unit } = this, truth = unit.fresh("c");
    const general = () => `${truth} = ${this.expressions.condition(condition, call)};`;
    const slow = this.slowPath(general, unit.js`${truth} = isTrue(${condition}.eval(env), ${call});`);
    const tried = this.speculate((code) => `${truth} = ${code.condition(condition)};`, slow);
    return tried === null
      ? ["", this.expressions.condition(condition, call)]
      : [`let ${truth} = false; ${tried}`, truth];
  }

  private conditional(node: If, isResult: boolean): string {
    const [code, truth] = this.test(node.condition, node.expr);
    const [yes, no] = [true, false].map((isTaken) => {
      if (!isTaken && node.expr.args.length < 3) return isResult ? INVISIBLE_NULL : "";
      // The later phases of a long loop often take other branches than its first.
      if (node.timesTaken(isTaken) > 0 || this.isLoop) return this.statement(node.branch(isTaken)!, isResult);
      return this.jumping(this.unit.unforeseen(this.unit.js`${node}.take(${isTaken}, env)`), isResult);
    });
    return `{${code} if (${truth}) {${yes}} else {${no}}}`;
  }

  private selection(node: Switch, isResult: boolean): string {
    const k = this.unit.constant(node), position = this.expressions.temporary();
    const cases = node.expr.args.map((_, i) =>
      node.hasRun(i) ? `case ${i}:{${this.statement(node.branch(i), isResult)}}break;` : ""
    );
    return `switch (${position} = ${k}.select(${this.expressions.value(node.selector)})) {
      ${cases.join("\n")}
      case -1: ${isResult ? INVISIBLE_NULL : ""} break;
      default: ${this.jumping(this.unit.unforeseen(`${k}.branch(${position}).eval(env)`), isResult)}
    }`;
  }

  /** One iteration of the loop that is labelled `loop`. */
  iteration(node: Loop): string {
    const { js } = this.unit;
    if (!(node instanceof For)) {
      const { condition } = node as While, [code, truth] = condition ? this.test(condition, node.expr) : ["", "true"];
      return `progress.index++; ${code} if (!${truth}) break; ${this.statement(node.body, false)}`;
    }
    const { target } = node, element = "elementAt(progress.sequence, progress.index++)";
    const advance = target.slot < 0
      ? js`${target}.assign(env, ${element});`
      : js`setLocal(slots, ${target.slot}, ${element}, ${target}, env);`;
    return `if (progress.index >= progress.sequence.length) break; ${advance} ${this.statement(node.body, false)}`;
  }
}
