import type { Clock } from "../clock/clock";
import type { Gl, Lease } from "../gl/context";
import { GpuSpans } from "../gl/gpu-spans";
import { KINDS, leaseResources, type Resources } from "../gl/resources";
import { FrameMeter } from "../metrics/frames";
import { luma, type Stats } from "./stats";

const NAMES = KINDS.map((kind) => ({
  kind,
  created: `${kind}s Created`,
  active: `${kind}s Active`,
}));
const MEMORY = (["Buffer", "Texture", "Renderbuffer"] as const).map((kind) => ({
  kind,
  name: `${kind} Memory`,
}));

/** The inventory of each context that has a running loop, with how many it has. */
const inventories = new Map<Resources, number>();

/** Writes the counts of all running loops' contexts into the shared bags. */
function publishResources(): void {
  const counts = luma.stats.get("GPU Resource Counts");
  const memory = luma.stats.get("GPU Time and Memory");
  const sum = (table: "created" | "alive" | "bytes", kind: (typeof KINDS)[number]): number => {
    let total = 0;
    for (const resources of inventories.keys()) total += resources[table][kind];
    return total;
  };
  let allCreated = 0;
  let allActive = 0;
  let allBytes = 0;
  for (const { kind, created, active } of NAMES) {
    allCreated += counts.get(created).count = sum("created", kind);
    allActive += counts.get(active).count = sum("alive", kind);
  }
  for (const { kind, name } of MEMORY)
    allBytes += memory.get(name, "memory").count = sum("bytes", kind);
  counts.get("Resources Created").count = allCreated;
  counts.get("Resources Active").count = allActive;
  memory.get("GPU Memory", "memory").count = allBytes;
}

/** Times a running loop's frames, and fills its stat bag and the shared ones. */
export class Telemetry {
  cpuMs = 0;
  gpuMs = -1;
  private readonly frames = new FrameMeter(1);
  private readonly bags: Stats[];
  private readonly spans: GpuSpans<null> | undefined;
  private readonly resources: Lease<Resources> | undefined;
  private startMs = 0;

  constructor(
    private readonly clock: Clock,
    gl: Gl | null,
    stats: Stats,
  ) {
    const shared = ["Animation Loop", "GPU Time and Memory"].map((name) => luma.stats.get(name));
    this.bags = [...new Set([stats, ...shared])];
    if (!gl) return;
    this.resources = leaseResources(gl);
    inventories.set(this.resources.shared, (inventories.get(this.resources.shared) ?? 0) + 1);
    this.spans = new GpuSpans(gl, (_tag, ms) => {
      this.gpuMs = Number.isNaN(ms) ? -1 : ms;
      if (ms >= 0) this.record("GPU Time", ms);
    });
  }

  begin(): void {
    this.spans?.poll();
    this.spans?.open();
    this.startMs = this.clock.now();
    if (this.frames.tick(this.startMs)) this.record("Frame Rate", this.frames.intervals.back(0));
  }

  end(): void {
    this.cpuMs = this.clock.now() - this.startMs;
    this.spans?.close(null);
    this.record("CPU Time", this.cpuMs);
    if (this.resources) publishResources();
  }

  dispose(): void {
    this.frames.dispose();
    this.spans?.dispose();
    if (!this.resources) return;
    publishResources();
    const { shared } = this.resources;
    const loops = (inventories.get(shared) ?? 1) - 1;
    if (loops > 0) inventories.set(shared, loops);
    else inventories.delete(shared);
    this.resources.release();
  }

  private record(name: string, ms: number): void {
    for (const bag of this.bags) bag.get(name, "time").addTime(ms);
  }
}
