import { describeValue, fail } from "@p5-atelier/core";
import { requireGl, type Gl } from "../gl/context";
import { discoverContexts } from "../gl/discover";
import * as draws from "../gl/draw-counter";
import { MEGABYTE, readHeap } from "../metrics/heap";
import type { Counter } from "./counter";
import type { CounterSettings, Fraction, Group, Plugin } from "./types";

/** A plugin whose counters form one group. */
abstract class GroupPlugin implements Plugin {
  readonly groups: Group[];
  readonly fractions: Fraction[] = [];
  #counter: ((id: string) => Counter) | undefined;

  constructor(
    caption: string,
    readonly values: Record<string, CounterSettings>,
  ) {
    this.groups = [{ caption, values: Object.keys(values) }];
  }

  attach(counter: (id: string) => Counter): void {
    this.#counter = counter;
  }

  start(): void {}

  end(): void {}

  abstract update(): void;

  protected set(id: string, value: number | undefined): void {
    this.#counter?.(id).set(value ?? NaN);
  }
}

/** Counts WebGL 1 and 2 calls, instanced ones included, from `start()` to the widget's update. */
export class glStats extends GroupPlugin {
  readonly #readers = new Map<Gl, draws.DrawReader>();
  readonly #sums = new Float64Array(draws.TOTALS);
  readonly #stopSearching: (() => void) | undefined;

  /** Watches the given context, or else every one on the page. */
  constructor(context?: object) {
    super("WebGL", {
      allcalls: { caption: "Draw calls", over: 3000 },
      drawelements: { caption: "drawElements" },
      drawarrays: { caption: "drawArrays" },
      useprogram: { caption: "useProgram" },
      bindtexture: { caption: "bindTexture" },
      glfaces: { caption: "Triangles" },
      glvertices: { caption: "Vertices" },
      glpoints: { caption: "Points" },
    });
    this.fractions.push({ base: "allcalls", steps: ["drawelements", "drawarrays"] });
    const watch = (gl: Gl): void => {
      if (!this.#readers.has(gl)) this.#readers.set(gl, new draws.DrawReader(gl));
    };
    if (context) watch(requireGl("glStats", context));
    else this.#stopSearching = discoverContexts(watch);
  }

  /** Sets the counts to zero. Call it at the start of each frame. */
  override start(): void {
    this.#collect();
    this.#sums.fill(0);
  }

  update(): void {
    const sums = this.#sums;
    this.#collect();
    this.set("allcalls", sums[draws.ARRAY_DRAWS] + sums[draws.ELEMENT_DRAWS]);
    this.set("drawelements", sums[draws.ELEMENT_DRAWS]);
    this.set("drawarrays", sums[draws.ARRAY_DRAWS]);
    this.set("useprogram", sums[draws.PROGRAM_USES]);
    this.set("bindtexture", sums[draws.TEXTURE_BINDS]);
    this.set("glfaces", sums[draws.TRIANGLES]);
    this.set("glvertices", sums[draws.VERTICES]);
    this.set("glpoints", sums[draws.POINTS]);
  }

  /** Takes the wrappers off every context. */
  dispose(): void {
    this.#stopSearching?.();
    for (const reader of this.#readers.values()) reader.stop();
    this.#readers.clear();
  }

  #collect(): void {
    for (const reader of this.#readers.values()) reader.collect(this.#sums);
  }
}

/** What is read of a three.js renderer, of any version. */
export interface ThreeRenderer {
  info: {
    memory: { geometries: number; textures: number; programs?: number };
    render: {
      calls: number;
      triangles?: number;
      faces?: number;
      lines?: number;
      points: number;
      vertices?: number;
    };
    programs?: unknown[] | null;
  };
}

/** Shows a three.js renderer's own counts. */
export class threeStats extends GroupPlugin {
  readonly #renderer: ThreeRenderer;

  constructor(renderer: ThreeRenderer) {
    if (!renderer?.info) fail("threeStats", `needs a renderer; got ${describeValue(renderer)}.`);
    super("three.js", {
      geometries: { caption: "Geometries" },
      textures: { caption: "Textures" },
      programs: { caption: "Programs" },
      calls: { caption: "Calls" },
      faces: { caption: "Faces" },
      points: { caption: "Points" },
      vertices: { caption: "Vertices" },
    });
    this.#renderer = renderer;
  }

  update(): void {
    const { memory, render, programs } = this.#renderer.info;
    const faces = render.triangles ?? render.faces ?? 0;
    this.set("geometries", memory.geometries);
    this.set("textures", memory.textures);
    this.set("programs", programs?.length ?? memory.programs);
    this.set("calls", render.calls);
    this.set("faces", faces);
    this.set("points", render.points);
    // three.js no longer counts vertices.
    this.set("vertices", render.vertices ?? 3 * faces + 2 * (render.lines ?? 0) + render.points);
  }
}

const HEAP_EVERY_UPDATES = 15;

/** Shows the used and total heap, in megabytes. */
export class BrowserStats extends GroupPlugin {
  #updates = 0;

  constructor() {
    super("Browser", {
      memory: { caption: "Used heap (MB)" },
      total: { caption: "Total heap (MB)" },
    });
    this.fractions.push({ base: "total", steps: ["memory"] });
  }

  update(): void {
    if (this.#updates++ % HEAP_EVERY_UPDATES > 0) return;
    const heap = readHeap();
    this.set("memory", heap ? heap.usedBytes / MEGABYTE : undefined);
    this.set("total", heap ? heap.totalBytes / MEGABYTE : undefined);
  }
}
