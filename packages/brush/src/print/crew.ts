// The bundled types are built without this package's other files, so they need the reference.
// eslint-disable-next-line @typescript-eslint/triple-slash-reference
/// <reference path="./inline-worker.d.ts" />
import { BandPrinter, type PrintJob, type Rows } from "./band";
import type { EncodedBand } from "./png";
import source from "./worker?inline-worker";

/** The little that browsers' and Node's workers have in common. */
export interface Thread {
  postMessage(message: unknown): void;
  terminate(): unknown;
}

/** How threads are made here. The `node` entry puts its own in. */
export const threads = {
  cores: (): number => globalThis.navigator?.hardwareConcurrency ?? 2,
  start(script: string, onMessage: (band: EncodedBand) => void, onError: () => void): Thread {
    const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    const worker = new Worker(url);
    worker.onmessage = ({ data }: MessageEvent<EncodedBand>): void => onMessage(data);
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

interface Order {
  readonly rows: Rows;
  readonly resolve: (band: EncodedBand | Promise<EncodedBand>) => void;
}

/**
 * Prints bands on whichever worker is free. If there are no workers, as when a page's security
 * policy forbids them, it prints here, and lets the page breathe between bands.
 */
export class Crew {
  private readonly waiting: Order[] = [];
  /** Each worker, and what it is printing. */
  private readonly workers: Map<Thread, Order | undefined> = new Map();
  private readonly printer: BandPrinter;
  private isDismissed: boolean = false;

  constructor(
    private readonly job: PrintJob,
    size: number,
  ) {
    this.printer = new BandPrinter(job);
    try {
      while (this.workers.size < size) this.hire();
    } catch {
      // Whoever has been hired so far will do.
    }
  }

  print(rows: Rows): Promise<EncodedBand> {
    return new Promise((resolve) => {
      this.waiting.push({ rows, resolve });
      this.dispatch();
    });
  }

  dismiss(): void {
    this.isDismissed = true;
    for (const worker of this.workers.keys()) worker.terminate();
    this.workers.clear();
  }

  private hire(): void {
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
    const worker = threads.start(source, finished, failed);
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
        () => this.isDismissed || resolve(Promise.resolve().then(() => this.printer.print(rows))),
      );
    }
  }
}
