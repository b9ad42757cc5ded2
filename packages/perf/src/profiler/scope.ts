import { fail, warnOfUnknownOptions, type OptionNames } from "@p5-atelier/core";
import { isThenable, requireFunction } from "../checks";
import { ASYNC_DISPOSE, DISPOSE } from "../disposal";
import type { ScopeNode } from "../metrics/scope-node";
import type { ScopeTree } from "../metrics/scopes";

/** How to time a scope. */
export interface ScopeOptions {
  /** Time it on the GPU too, at the cost of two timer queries. Default false. */
  gpu?: boolean;
}

const SCOPE_OPTIONS: OptionNames<ScopeOptions> = { gpu: true };

/** Whether a scope's options ask for GPU time. */
export function timesGpu(where: string, options?: ScopeOptions): boolean {
  warnOfUnknownOptions(where, options, SCOPE_OPTIONS);
  return options?.gpu === true;
}

/** A running scope. After an `await`, start scopes through it to keep them nested. */
export interface ParentScope {
  /** Times a callback inside this scope. See `Perf.measure`. */
  measure<Result>(
    name: string,
    work: (scope: ParentScope) => Result,
    options?: ScopeOptions,
  ): Result;
  /** Starts a span inside this scope. See `Perf.span`. */
  span(name: string): Span;
}

/** A synchronous scope, for `using`. */
export interface Scope extends ParentScope {
  end(): void;
  [Symbol.dispose](): void;
}

/** A scope that may last across `await` and overlap others, for `await using`. */
export interface Span extends Scope {
  [Symbol.asyncDispose](): Promise<void>;
}

const handles = /* @__PURE__ */ new WeakMap<ScopeNode, ScopeHandle>();

/** The one handle of a scope. Sharing it means that `using` allocates nothing. */
export function handleOf(tree: ScopeTree, node: ScopeNode): Scope {
  let handle = handles.get(node);
  if (!handle) handles.set(node, (handle = new ScopeHandle(tree, node)));
  return handle;
}

/** Runs `work` as a scope inside `parent`. */
export function measureIn<Result>(
  tree: ScopeTree,
  parent: ScopeNode,
  name: string,
  work: (scope: ParentScope) => Result,
  options?: ScopeOptions,
): Result {
  requireFunction("perf.measure", "the second argument", work);
  const node = tree.child("perf.measure", parent, name);
  tree.enter(node, timesGpu("perf.measure", options));
  const { depth } = tree;
  let result: Result;
  try {
    result = work(handleOf(tree, node));
  } catch (error) {
    // The callback's own error says more than one about the scopes that it cut short.
    tree.unwind(depth);
    if (tree.depth === depth) tree.leave(undefined);
    throw error;
  }
  if (tree.depth !== depth) {
    const open = tree.depth > depth ? tree.unwind(depth - 1) : undefined;
    const problem = open ? `left "${open}" open` : "called end() more often than begin()";
    fail("perf.measure", `the callback of "${name}" ${problem}.`);
  }
  if (isThenable(result)) return finishLater(tree, node, result) as Result;
  tree.leave(undefined);
  return result;
}

// Apart from `measureIn`, where the closure would cost an allocation on synchronous calls too.
function finishLater(tree: ScopeTree, node: ScopeNode, work: PromiseLike<unknown>): unknown {
  const startMs = tree.detach();
  return Promise.resolve(work).finally(() => tree.finishAsync(node, startMs));
}

/** Starts a span inside `parent`. */
export function spanIn(tree: ScopeTree, parent: ScopeNode, name: string): Span {
  return new SpanHandle(tree, tree.child("perf.span", parent, name));
}

class ScopeHandle implements Scope {
  constructor(
    protected readonly tree: ScopeTree,
    protected readonly node: ScopeNode,
  ) {}

  measure<Result>(
    name: string,
    work: (scope: ParentScope) => Result,
    options?: ScopeOptions,
  ): Result {
    return measureIn(this.tree, this.node, name, work, options);
  }

  span(name: string): Span {
    return spanIn(this.tree, this.node, name);
  }

  end(): void {
    this.tree.leave(this.node.name);
  }

  [DISPOSE](): void {
    this.end();
  }
}

class SpanHandle extends ScopeHandle implements Span {
  private readonly startMs = this.tree.clock.now();
  private ended = false;

  override end(): void {
    if (!this.ended) this.tree.finishAsync(this.node, this.startMs);
    this.ended = true;
  }

  [ASYNC_DISPOSE](): Promise<void> {
    this.end();
    return Promise.resolve();
  }
}
