import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { plainColor } from "../drawing/css-color";
import { threads } from "../print/crew";
import { enterStandalone, host } from "../standalone/host";
import { drawTip } from "../standalone/tip-surface";
import type { Context2D } from "../surface/scratch-canvas";
import { cssColor } from "./colors";
import { TipContext } from "./tip-context";
import { readTipImage } from "./tip-image";

/** Makes a thread's port look like a browser worker's scope, whichever module type is the default. */
const PRELUDE = 'globalThis.self = process.getBuiltinModule("node:worker_threads").parentPort;';

/** Puts Node's own ways in the place of the browser's. */
export function install(): void {
  host.color = (value) => plainColor(value) ?? cssColor(String(value));
  host.drawTip = (draw) => drawTip(draw, new TipContext() as unknown as Context2D);
  host.loadTip = readTipImage;
  threads.cores = availableParallelism;
  threads.start = (script, onMessage, onError) =>
    // The program's own flags, such as a TypeScript loader, would only slow a thread down.
    new Worker(PRELUDE + script, { eval: true, execArgv: [] })
      .on("message", onMessage)
      .on("error", onError);
  enterStandalone();
}
