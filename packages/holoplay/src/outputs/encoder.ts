import source from "./encoder-worker?inline-worker";
import type { Encoding, Pixels } from "../image-files";

/** Turns pixels into image files in a worker, which starts with the first file. */
export class Encoder {
  private worker?: Worker;
  private url = "";
  private isRemoved = false;
  private readonly jobs = new Set<(outcome: ArrayBuffer | string) => void>();

  /** Takes `pixels` away from the caller. */
  encode(pixels: Pixels, encoding: Encoding): Promise<Uint8Array<ArrayBuffer>> {
    return new Promise((resolve, reject) => {
      const { port1, port2 } = new MessageChannel();
      const finish = (outcome: ArrayBuffer | string): void => {
        this.jobs.delete(finish);
        port1.close();
        if (typeof outcome === "string") reject(new Error(`Cannot encode the quilt: ${outcome}`));
        else resolve(new Uint8Array(outcome));
      };
      this.jobs.add(finish);
      port1.onmessage = ({ data }: MessageEvent<ArrayBuffer | string>) => finish(data);
      if (this.isRemoved) this.dispose();
      else this.start().postMessage([pixels, encoding], [port2, pixels.data.buffer]);
    });
  }

  dispose(): void {
    this.isRemoved = true;
    this.stop("the hologram was removed");
  }

  private start(): Worker {
    if (this.worker) return this.worker;
    this.url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    this.worker = new Worker(this.url);
    this.worker.onerror = () => this.stop("the page must allow workers from blob: URLs");
    return this.worker;
  }

  private stop(reason: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    URL.revokeObjectURL(this.url);
    for (const finish of this.jobs) finish(reason);
  }
}
