// One seed of a sketch, in one tab.
import type { Tab } from "../browser/tab";
import type { Job } from "../options/job";
import type { CanvasFacts, RunSettings, Sheet } from "../page/protocol";
import type { Progress } from "./progress";

const USUAL_FRAME = 60;
/** WEBGL's frames are slow without a graphics card, and seldom build on each other. */
const USUAL_WEBGL_FRAME = 3;

/** What rendering a seed has made. */
export interface Outcome {
  readonly files: string[];
  /** Such as `2480 × 3508 pixels`. */
  readonly summary: string;
}

export class Run {
  frame: number = 0;

  constructor(
    readonly job: Job,
    readonly seed: number,
    readonly tab: Tab,
    readonly progress: Progress,
    private readonly pageUrl: string,
  ) {}

  /** The file for this seed, or for one of its frames. */
  pathOf(frame?: number): string {
    const { out, frames = 1, frame: first = 1 } = this.job;
    const digits = Math.max(4, String(first + frames - 1).length);
    return out
      .replaceAll("{seed}", String(this.seed))
      .replaceAll("{frame}", String(frame).padStart(digits, "0"));
  }

  /** Starts the sketch afresh, and runs it to a frame: by default, until it stops or its trails have begun. */
  async begin(frame: number | undefined, changes: Partial<RunSettings> = {}): Promise<CanvasFacts> {
    const { job, seed, tab } = this;
    await tab.visit(`${this.pageUrl}?seed=${seed}`, {
      seed,
      date: job.date,
      fps: job.fps,
      ...changes,
    });
    const deadline = performance.now() + job.timeoutMs;
    while (!(await tab.call("start"))) {
      if (tab.missing.size > 0)
        throw tab.fail("the sketch is waiting for a file that did not load.");
      if (performance.now() > deadline) throw tab.timeOut();
    }
    if (job.mouse) await tab.pointAt(...job.mouse);
    await this.advanceTo(
      frame ?? ((await tab.call("describe"))?.isWebGl ? USUAL_WEBGL_FRAME : USUAL_FRAME),
    );
    const canvas = await tab.call("describe");
    if (canvas) return canvas;
    throw tab.fail(
      "the sketch made no canvas. It needs a setup function, and a page of its own must load p5.",
    );
  }

  async advanceTo(target: number): Promise<void> {
    for (let isDone = false; !isDone;)
      ({ frame: this.frame, isDone } = await this.tab.call("advance", target));
  }
}

/** The page's canvas or its recording as a PNG, in pieces that are whole chunks. */
export async function* pictureOf(
  tab: Tab,
  sheet: Sheet,
  source: "canvas" | "recording",
): AsyncGenerator<Buffer> {
  await tab.call("openPicture", sheet, source);
  for (let piece = await tab.call("read"); piece; piece = await tab.call("read"))
    yield Buffer.from(piece, "base64");
}
