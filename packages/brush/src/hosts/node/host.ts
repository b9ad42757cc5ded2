import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { plainColor } from "../../api/plain-color";
import type { Context2D } from "../../engine/surface/scratch-canvas";
import { StandaloneHost } from "../standalone/host";
import { drawTip } from "../standalone/tip-surface";
import { cssColor } from "./colors";
import { TipContext } from "./tip-context";
import { readTipImage } from "./tip-image";

/** Makes a thread's port look like a browser worker's scope, whichever module type is the default. */
const PRELUDE = 'globalThis.self = process.getBuiltinModule("node:worker_threads").parentPort;';

/** Draws in memory, with Node's own colours, files and threads. */
export const nodeHost: StandaloneHost = new StandaloneHost({
  color: (value) => plainColor(value) ?? cssColor(String(value)),
  drawTip: (draw) => drawTip(draw, new TipContext() as unknown as Context2D),
  loadTip: readTipImage,
  threads: {
    cores: availableParallelism,
    start: (script, onMessage, onError) =>
      // The program's own flags, such as a TypeScript loader, would only slow a thread down.
      new Worker(PRELUDE + script, { eval: true, execArgv: [] })
        .on("message", onMessage as (message: unknown) => void)
        .on("error", onError),
  },
});
