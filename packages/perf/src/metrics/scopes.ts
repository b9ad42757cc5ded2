import { describeValue, fail } from "@p5-atelier/core";
import { requireLabel } from "../checks";
import type { Clock } from "../clock/clock";
import { ScopeNode } from "./scope-node";
import type { TraceBuffer } from "./trace";

const MOST_SCOPES = 2000;
const DEEPEST = 256;

/** The GPU's side of a scope. */
export interface GpuScopes {
  open(): void;
  close(node: ScopeNode): void;
}

/** The tree of named scopes, and the stack of those that are open. */
export class ScopeTree {
  readonly root = new ScopeNode("", "", -1, 1);
  readonly nodes: ScopeNode[] = [];
  /** The innermost open scope, or the root. */
  current = this.root;
  depth = 0;
  private readonly outer = new Array<ScopeNode>(DEEPEST).fill(this.root);
  private readonly starts = new Float64Array(DEEPEST);
  private readonly onGpu = new Uint8Array(DEEPEST);

  constructor(
    readonly clock: Clock,
    private readonly history: number,
    private readonly trace: TraceBuffer,
    private readonly gpu: GpuScopes,
  ) {}

  /** Finds or makes a scope. A name is checked only when it is new. */
  child(where: string, parent: ScopeNode, name: string): ScopeNode {
    return parent.children.get(name) ?? this.create(where, parent, name);
  }

  enter(node: ScopeNode, withGpu: boolean): void {
    const { depth } = this;
    if (depth === DEEPEST) {
      fail("perf.begin", `${DEEPEST} scopes are open. Is end("${this.current.name}") missing?`);
    }
    this.outer[depth] = this.current;
    this.current = node;
    this.depth = depth + 1;
    this.onGpu[depth] = withGpu ? 1 : 0;
    if (withGpu) this.gpu.open();
    this.starts[depth] = this.clock.now();
  }

  /** Ends the innermost scope, which must be called `name` if that is given. */
  leave(name: string | undefined): void {
    const node = this.current;
    if (this.depth === 0 || (name !== undefined && name !== node.name)) this.refuse(name);
    const startMs = this.starts[this.depth - 1];
    const durationMs = this.clock.now() - startMs;
    this.pop();
    node.calls.add(durationMs);
    node.pendingMs += durationMs;
    this.trace.add(node, startMs, durationMs, false);
  }

  /** Takes the innermost scope off the stack while it goes on running. Returns when it began. */
  detach(): number {
    this.pop();
    return this.starts[this.depth];
  }

  /** Ends a scope that is not on the stack. */
  finishAsync(node: ScopeNode, startMs: number): void {
    const durationMs = this.clock.now() - startMs;
    node.isAsync = true;
    node.calls.add(durationMs);
    node.pendingMs += durationMs;
    this.trace.add(node, startMs, durationMs, true);
  }

  /** Drops the scopes open beyond `depth`. Returns the innermost one's name, if there was any. */
  unwind(depth: number): string | undefined {
    if (this.depth <= depth) return undefined;
    const { name } = this.current;
    while (this.depth > depth) this.pop();
    return name;
  }

  commitFrame(): void {
    for (let index = 0; index < this.nodes.length; index++) {
      const node = this.nodes[index];
      node.frames.push(node.pendingMs);
      node.pendingMs = 0;
    }
  }

  clear(): void {
    for (const node of this.nodes) {
      node.calls.clear();
      node.frames.clear();
      node.gpuFrames?.clear();
      node.pendingMs = node.pendingGpuMs = 0;
    }
  }

  private pop(): void {
    const depth = --this.depth;
    if (this.onGpu[depth]) this.gpu.close(this.current);
    this.current = this.outer[depth];
  }

  private create(where: string, parent: ScopeNode, name: string): ScopeNode {
    requireLabel(where, name);
    if (this.nodes.length === MOST_SCOPES) {
      fail(where, `"${name}" would make over ${MOST_SCOPES} scopes. Keep ids out of their names.`);
    }
    const path = parent === this.root ? name : `${parent.path}/${name}`;
    const node = new ScopeNode(name, path, parent.depth + 1, this.history);
    parent.children.set(name, node);
    this.nodes.push(node);
    return node;
  }

  private refuse(name: string | undefined): never {
    const asked = name === undefined ? "a scope" : describeValue(name);
    fail(
      "perf.end",
      this.depth === 0
        ? `cannot end ${asked}, as none is open. Call begin() first; across an await, use span().`
        : `cannot end ${asked} while "${this.current.name}" is open. End that one first.`,
    );
  }
}
