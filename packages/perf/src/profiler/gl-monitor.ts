import type { Gl, Lease } from "../gl/context";
import { ARRAY_DRAWS, DrawReader, ELEMENT_DRAWS, TOTALS, TRIANGLES } from "../gl/draw-counter";
import { GpuSpans } from "../gl/gpu-spans";
import { leaseResources, type Kind, type Resources } from "../gl/resources";
import type { ScopeNode } from "../metrics/scope-node";
import type { GpuScopes } from "../metrics/scopes";
import { Series } from "../metrics/series";

/** WebGL's work in the last frame and its live objects, over all the watched contexts. */
export interface GlReport {
  drawCalls: number;
  triangles: number;
  objects: {
    buffers: number;
    textures: number;
    renderbuffers: number;
    framebuffers: number;
    programs: number;
    shaders: number;
    vertexArrays: number;
    samplers: number;
  };
  /** Estimated from the sizes and formats asked for. */
  bytes: {
    buffers: number;
    textures: number;
    renderbuffers: number;
    drawingBuffers: number;
    total: number;
  };
}

interface Watched {
  gl: Gl;
  draws: DrawReader;
  resources: Lease<Resources>;
}

/** Browsers keep about this many contexts alive, and lose the oldest to make room. */
const LIVE_CONTEXTS = 16;

/** The WebGL side of a profiler. It counts on every context, and times one that is drawing. */
export class GlMonitor implements GpuScopes {
  readonly gpuMs: Series;
  private watched: Watched[] = [];
  private readonly contexts = new Set<Gl>();
  private readonly frame = new Float64Array(TOTALS);
  private spans: GpuSpans<ScopeNode | "work" | "frame"> | undefined;
  private readonly timedNodes: ScopeNode[] = [];
  /** Of the frame whose results are arriving. NaN once any of them is spoilt. */
  private pendingMs = 0;
  private hasWork = false;

  constructor(
    private readonly history: number,
    private readonly withTimer: boolean,
  ) {
    this.gpuMs = new Series(history);
  }

  get isWatching(): boolean {
    return this.watched.length > 0;
  }

  /** Whether GPU times can be expected. */
  get isTiming(): boolean {
    return this.spans?.isAvailable ?? false;
  }

  get drawCalls(): number {
    return this.frame[ARRAY_DRAWS] + this.frame[ELEMENT_DRAWS];
  }

  watch(gl: Gl): void {
    if (!this.contexts.has(gl)) this.add(gl);
  }

  open(): void {
    this.spans?.open();
  }

  close(tag: ScopeNode | "work"): void {
    this.spans?.close(tag);
  }

  poll(): void {
    this.spans?.poll();
  }

  commitFrame(): void {
    const { watched, frame, spans } = this;
    if (watched.length === 0) return;
    frame.fill(0);
    let drawing: Gl | undefined;
    for (let index = 0; index < watched.length; index++) {
      const { gl, draws } = watched[index];
      if (draws.collect(frame) && (!drawing || gl === spans?.gl)) drawing = gl;
    }
    spans?.fence("frame");
    if (drawing && drawing !== spans?.gl) this.time(drawing);
  }

  /** Null without a context. */
  report(): GlReport | null {
    if (!this.isWatching) return null;
    const sum = (read: (resources: Resources) => number): number =>
      this.watched.reduce((total, { resources }) => total + read(resources.shared), 0);
    const alive = (kind: Kind): number => sum((resources) => resources.alive[kind]);
    const bytes = {
      buffers: sum((resources) => resources.bytes.Buffer),
      textures: sum((resources) => resources.bytes.Texture),
      renderbuffers: sum((resources) => resources.bytes.Renderbuffer),
      drawingBuffers: sum((resources) => resources.drawingBufferBytes),
    };
    return {
      drawCalls: this.drawCalls,
      triangles: this.frame[TRIANGLES],
      objects: {
        buffers: alive("Buffer"),
        textures: alive("Texture"),
        renderbuffers: alive("Renderbuffer"),
        framebuffers: alive("Framebuffer"),
        programs: alive("Program"),
        shaders: alive("Shader"),
        vertexArrays: alive("VertexArray"),
        samplers: alive("Sampler"),
      },
      bytes: { ...bytes, total: Object.values(bytes).reduce((total, part) => total + part) },
    };
  }

  clear(): void {
    this.gpuMs.clear();
    // Results in flight belong to the time before.
    if (this.spans?.depth === 0) this.time(this.spans.gl);
  }

  dispose(): void {
    this.spans?.dispose();
    this.spans = undefined;
    this.release(() => true);
  }

  private add(gl: Gl): void {
    if (this.watched.length >= LIVE_CONTEXTS) this.release((other) => other.isContextLost());
    this.contexts.add(gl);
    this.watched.push({ gl, draws: new DrawReader(gl), resources: leaseResources(gl) });
    if (!this.spans) this.time(gl);
  }

  private release(isDone: (gl: Gl) => boolean): void {
    this.watched = this.watched.filter(({ gl, draws, resources }) => {
      if (!isDone(gl)) return true;
      resources.release();
      draws.stop();
      this.contexts.delete(gl);
      return false;
    });
  }

  private time(gl: Gl): void {
    if (!this.withTimer) return;
    const previous = this.spans;
    this.spans = new GpuSpans(gl, (tag, ms) => this.receive(tag, ms));
    previous?.dispose();
    this.hasWork = false;
    this.settleFrame();
  }

  private receive(tag: ScopeNode | "work" | "frame", ms: number): void {
    if (tag === "frame") return this.settleFrame();
    if (tag === "work") {
      this.pendingMs += ms;
      this.hasWork = true;
      return;
    }
    if (!tag.gpuFrames) {
      tag.gpuFrames = new Series(this.history);
      this.timedNodes.push(tag);
    }
    tag.pendingGpuMs += ms;
    if (Number.isNaN(ms)) this.pendingMs = NaN;
  }

  private settleFrame(): void {
    const isValid = this.hasWork && this.pendingMs >= 0;
    if (isValid) this.gpuMs.push(this.pendingMs);
    for (let index = 0; index < this.timedNodes.length; index++) {
      const node = this.timedNodes[index];
      if (isValid) node.gpuFrames?.push(node.pendingGpuMs);
      node.pendingGpuMs = 0;
    }
    this.pendingMs = 0;
    this.hasWork = false;
  }
}
