import { Series } from "./series";
import { Tally } from "./tally";

/** What is known of one named scope. */
export interface ScopeReport {
  name: string;
  /** With its parents' names, such as `physics/collisions`. */
  path: string;
  /** 0 at the top. */
  depth: number;
  /** Whether it has lasted across an `await`. Its time then includes waiting. */
  async: boolean;
  /** Mean time per recent frame. Null before the first frame. */
  frameMs: number | null;
  /** The same, less the synchronous scopes inside it. */
  selfMs: number | null;
  /** Mean GPU time per recent frame. Null unless asked for and available. */
  gpuMs: number | null;
  /** These five are about single calls, since the start. */
  calls: number;
  totalMs: number;
  meanMs: number;
  minMs: number;
  maxMs: number;
}

/** One name at one place in the tree of scopes. */
export class ScopeNode {
  readonly kind = "scope";
  readonly children = new Map<string, ScopeNode>();
  readonly calls = new Tally();
  readonly frames: Series;
  gpuFrames: Series | undefined;
  /** Time gathered for the frame in progress. */
  pendingMs = 0;
  pendingGpuMs = 0;
  isAsync = false;

  constructor(
    readonly name: string,
    readonly path: string,
    readonly depth: number,
    history: number,
  ) {
    this.frames = new Series(history);
  }

  /** Its descendants, each before its own children. `frames` is how many frames to average. */
  describeChildren(frames: number, into: ScopeReport[] = []): ScopeReport[] {
    for (const node of this.children.values()) {
      const { name, path, depth, calls, gpuFrames } = node;
      const frameMs = frames > 0 ? node.meanOver(frames) : null;
      let insideMs = 0;
      for (const child of node.children.values()) {
        if (!child.isAsync) insideMs += child.meanOver(frames);
      }
      into.push({
        name,
        path,
        depth,
        async: node.isAsync,
        frameMs,
        selfMs: frameMs === null ? null : Math.max(0, frameMs - insideMs),
        gpuMs: gpuFrames?.length ? gpuFrames.mean() : null,
        calls: calls.count,
        totalMs: calls.total,
        meanMs: calls.mean,
        minMs: calls.count > 0 ? calls.min : 0,
        maxMs: Math.max(0, calls.max),
      });
      node.describeChildren(frames, into);
    }
    return into;
  }

  /** Frames from before the scope first ran count as 0, so that scopes add up to the frame. */
  meanOver(frames: number): number {
    return frames > 0
      ? (this.frames.mean(frames) * Math.min(frames, this.frames.length)) / frames
      : 0;
  }
}
