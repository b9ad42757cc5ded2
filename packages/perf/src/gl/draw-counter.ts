import { Patches } from "@p5-atelier/core";
import { isGl2, lease, onContext, type Gl, type Lease } from "./context";

/** Places in a table of totals. */
export const ARRAY_DRAWS = 0;
export const ELEMENT_DRAWS = 1;
export const TRIANGLES = 2;
export const VERTICES = 3;
export const POINTS = 4;
export const PROGRAM_USES = 5;
export const TEXTURE_BINDS = 6;
export const TOTALS = 7;

const MODE_POINTS = 0;
const MODE_TRIANGLES = 4;
const MODE_TRIANGLE_STRIP = 5;

/**
 * Counts what a context draws. It wraps the context itself rather than its prototype, because
 * other libraries do, and their wrappers would bypass a prototype that was patched later.
 */
class DrawCounter {
  /** Since counting began. Users take differences. */
  readonly totals = new Float64Array(TOTALS);
  private readonly patches = new Patches();
  private readonly unwatch: () => void;

  constructor(private readonly gl: Gl) {
    const { patches, totals } = this;
    patches.hear(gl, "drawArrays", (mode: number, _first: number, count: number) =>
      this.add(ARRAY_DRAWS, mode, count, 1),
    );
    patches.hear(gl, "drawElements", (mode: number, count: number) =>
      this.add(ELEMENT_DRAWS, mode, count, 1),
    );
    patches.hear(gl, "drawRangeElements", (mode: number, _from, _to, count: number) =>
      this.add(ELEMENT_DRAWS, mode, count, 1),
    );
    patches.hear(gl, "useProgram", () => totals[PROGRAM_USES]++);
    patches.hear(gl, "bindTexture", () => totals[TEXTURE_BINDS]++);
    this.hearInstanced(gl, "");
    this.hearExtensions();
    // A restored context has new extension objects.
    this.unwatch = onContext(gl, "restored", () => this.hearExtensions());
  }

  dispose(): void {
    this.patches.dispose();
    this.unwatch();
  }

  private add(kind: number, mode: number, count: number, instances: number): void {
    this.totals[kind]++;
    this.addShapes(mode, count, instances);
  }

  private addShapes(mode: number, count: number, instances: number): void {
    const { totals } = this;
    // WebGL ignores such a call, and NaN would spoil the totals for good.
    if (!(count > 0 && instances > 0)) return;
    totals[VERTICES] += count * instances;
    if (mode === MODE_TRIANGLES) totals[TRIANGLES] += Math.floor(count / 3) * instances;
    else if (mode >= MODE_TRIANGLE_STRIP) totals[TRIANGLES] += Math.max(0, count - 2) * instances;
    else if (mode === MODE_POINTS) totals[POINTS] += count * instances;
  }

  private hearInstanced(owner: object | null, suffix: string): void {
    this.patches.hear(
      owner,
      `drawArraysInstanced${suffix}`,
      (mode: number, _first: number, count: number, instances: number) =>
        this.add(ARRAY_DRAWS, mode, count, instances),
    );
    this.patches.hear(
      owner,
      `drawElementsInstanced${suffix}`,
      (mode: number, count: number, _type: number, _offset: number, instances: number) =>
        this.add(ELEMENT_DRAWS, mode, count, instances),
    );
  }

  private hearExtensions(): void {
    const { gl } = this;
    if (!isGl2(gl)) this.hearInstanced(gl.getExtension("ANGLE_instanced_arrays"), "ANGLE");
    const multiDraw = gl.getExtension("WEBGL_multi_draw");
    // Each with the places of its counts and its instance counts. An offset follows each list.
    for (const [name, kind, countsAt, instancesAt] of [
      ["Arrays", ARRAY_DRAWS, 3, 0],
      ["Elements", ELEMENT_DRAWS, 1, 0],
      ["ArraysInstanced", ARRAY_DRAWS, 3, 5],
      ["ElementsInstanced", ELEMENT_DRAWS, 1, 6],
    ] as const) {
      this.patches.after(multiDraw, `multiDraw${name}WEBGL`, (args) => {
        const item = (at: number, draw: number): number =>
          (args[at] as ArrayLike<number>)[(args[at + 1] as number) + draw];
        const draws = Math.min(args[args.length - 1], (args[countsAt] as number[]).length);
        this.totals[kind]++;
        for (let draw = 0; draw < draws; draw++) {
          this.addShapes(args[0], item(countsAt, draw), instancesAt ? item(instancesAt, draw) : 1);
        }
      });
    }
  }
}

/** One user's view of a context's shared counter. */
export class DrawReader {
  private readonly lease: Lease<DrawCounter>;
  private readonly seen: Float64Array;

  constructor(gl: Gl) {
    this.lease = lease(gl, "draws", () => new DrawCounter(gl));
    this.seen = this.lease.shared.totals.slice();
  }

  /** Adds what has been drawn since the last call to `sums`. Returns whether anything was. */
  collect(sums: Float64Array): boolean {
    const { seen } = this;
    const { totals } = this.lease.shared;
    const drew = totals[VERTICES] > seen[VERTICES];
    for (let index = 0; index < TOTALS; index++) {
      sums[index] += totals[index] - seen[index];
      seen[index] = totals[index];
    }
    return drew;
  }

  stop(): void {
    this.lease.release();
  }
}
