import { Callee, CallNode, type Listener, type Overheads } from "./call-tree";
import type { Sample } from "./rows";

/** The overheads that were measured at the start count for as much as this many later readings. */
const FIRST_READS = 5000;

function nodesWithin({ children }: CallNode): CallNode[] {
  return [...children.values()].flatMap((child) => [child, ...nodesWithin(child)]);
}

/** The calls within one kind of work. */
export class Tree {
  readonly root: CallNode;
  /** How many runs it holds, of which older ones count for less. */
  runs: number = 0;
  private reads: number = 0;
  private readingMs: number = 0;

  constructor(name: string) {
    this.root = new CallNode(new Callee(name, true));
  }

  /** Every node but the root. */
  get nodes(): CallNode[] {
    return nodesWithin(this.root);
  }

  /** Adds a run that has just ended. */
  commit(ms: number, { reads }: Listener): void {
    const { root } = this;
    root.calls++;
    root.timedCalls++;
    root.ms += ms;
    root.commit();
    this.runs++;
    this.reads += reads.count;
    this.readingMs += reads.ms;
    reads.count = reads.ms = 0;
  }

  fade(share: number): void {
    this.root.fade(share);
    this.runs *= share;
    this.reads *= share;
    this.readingMs *= share;
  }

  /** Its calls, with `first` corrected to the speed at which the machine ran them. */
  sample(first: Overheads): Sample {
    const reading = (this.readingMs + FIRST_READS * first.reading) / (this.reads + FIRST_READS);
    const counting =
      first.reading > 0 ? (first.counting * reading) / first.reading : first.counting;
    return { root: this.root, runs: this.runs, overheads: { reading, counting } };
  }
}
