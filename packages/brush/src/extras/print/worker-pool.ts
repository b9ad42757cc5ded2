import type { Thread, Threads } from "../../api/host";
import { BandPrinter, type PrintJob, type Rows } from "./band";
import type { EncodedBand } from "../../engine/png/png";
import source from "./worker?inline-worker";

/** The threads of a host that has none of its own. */
export const WEB_WORKERS: Threads = {
  cores: () => globalThis.navigator?.hardwareConcurrency ?? 2,
  start(script, onMessage, onError) {
    const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    const worker = new Worker(url);
    worker.onmessage = ({ data }): void => onMessage(data as never);
    worker.onerror = (event): void => {
      event.preventDefault();
      onError();
    };
    return {
      postMessage: (message) => worker.postMessage(message),
      terminate: () => (worker.terminate(), URL.revokeObjectURL(url)),
    };
  },
};

interface BandRequest {
  readonly rows: Rows;
  readonly resolve: (band: EncodedBand | Promise<EncodedBand>) => void;
}

/**
 * Prints bands on whichever worker is free. If there are no workers, as when a page's security
 * policy forbids them, it prints here, and lets the page breathe between bands.
 */
export class WorkerPool {
  private readonly waiting: BandRequest[] = [];
  /** Each worker, and what it is printing. */
  private readonly workers: Map<Thread, BandRequest | undefined> = new Map();
  private readonly printer: BandPrinter;
  private isDisposed: boolean = false;

  constructor(
    private readonly job: PrintJob,
    private readonly threads: Threads,
    size: number,
  ) {
    this.printer = new BandPrinter(job);
    try {
      while (this.workers.size < size) this.addWorker();
    } catch {
      // Those that have started will do.
    }
  }

  print(rows: Rows): Promise<EncodedBand> {
    return new Promise((resolve) => {
      this.waiting.push({ rows, resolve });
      this.dispatch();
    });
  }

  dispose(): void {
    this.isDisposed = true;
    for (const worker of this.workers.keys()) worker.terminate();
    this.workers.clear();
  }

  private addWorker(): void {
    const finished = (band: EncodedBand): void => {
      if (!this.workers.has(worker)) return;
      this.workers.get(worker)?.resolve(band);
      this.workers.set(worker, undefined);
      this.dispatch();
    };
    // If the band itself is at fault, it fails again here in the end, with a proper error.
    const failed = (): void => {
      const order = this.workers.get(worker);
      if (order) this.waiting.unshift(order);
      this.workers.delete(worker);
      worker.terminate();
      this.dispatch();
    };
    const worker = this.threads.start(source, finished, failed);
    this.workers.set(worker, undefined);
    worker.postMessage(this.job);
  }

  private dispatch(): void {
    for (const [worker, busy] of this.workers) {
      const order = busy ? undefined : this.waiting.shift();
      if (!order) continue;
      this.workers.set(worker, order);
      worker.postMessage(order.rows);
    }
    if (this.workers.size > 0) return;
    for (const { rows, resolve } of this.waiting.splice(0)) {
      setTimeout(
        () => this.isDisposed || resolve(Promise.resolve().then(() => this.printer.print(rows))),
      );
    }
  }
}
