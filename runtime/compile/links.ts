/** Lookups that compiled code need not check: a link is told when its name may have come to mean another variable. */
import type { CallNode } from "../eval/calls.ts";
import { Reference } from "../eval/variables.ts";
import * as v from "../values/mod.ts";
import type { Environment, RSymbol, RValue } from "../values/mod.ts";

const NOTHING = new v.Cell(v.UNBOUND);

export class Link {
  /** What a search from the root finds, or else a cell that holds nothing, which no fast path accepts. */
  cell: v.Cell = NOTHING;
  private readonly reference: Reference;
  private isSubscribed = false;

  constructor(symbol: RSymbol, readonly root: Environment) {
    this.reference = new Reference(symbol, null);
  }

  forget(): void {
    this.cell = NOTHING;
  }

  /** Symbols are permanent, so a link with any other root must not stay in a symbol's list. */
  clearCache(): void {
    const { symbol } = this.reference;
    symbol.links = symbol.links!.filter((link) => link !== this);
    this.isSubscribed = false;
    this.forget();
  }

  /** Looks again, unless a frame on the way to the root might hide the variable. */
  refresh(): this {
    if (!this.isSubscribed) {
      if (!v.isTopLevel(this.root)) v.registerTransientCache(this);
      (this.reference.symbol.links ??= []).push(this);
      this.isSubscribed = true;
    }
    const cell = mayBeHidden(this.reference.symbol) ? null : this.reference.cellFrom(this.root);
    // The lookup may have cleared the transient caches.
    if (cell !== null && this.isSubscribed) this.cell = cell;
    return this;
  }

  binding(): v.Binding {
    return (this.cell === NOTHING ? this.refresh() : this).cell.value;
  }

  holds(value: RValue | undefined): boolean {
    const binding = this.binding();
    return (binding.type === "promise" ? binding.value : binding) === value;
  }

  /** These three are the slow paths of the code that uses the link. */
  value(reference: Reference, env: Environment): RValue {
    this.refresh();
    return reference.value(env);
  }

  callee(node: CallNode, env: Environment): v.RFunction {
    this.refresh();
    return node.callee(env);
  }

  call(node: CallNode, env: Environment): RValue {
    this.refresh();
    return node.eval(env);
  }
}

function mayBeHidden(symbol: RSymbol): boolean {
  return symbol.addedToFrame || v.hasReparentedFrame;
}

/** `null` if the name has to be looked up with care. */
export function linkFor(symbol: RSymbol, root: Environment): Link | null {
  if (mayBeHidden(symbol)) return null;
  const link = (symbol.links as Link[] | null)?.find((known) => known.root === root) ?? new Link(symbol, root);
  return link.refresh().cell === NOTHING ? null : link;
}
