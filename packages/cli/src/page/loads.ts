// Counts what the page is waiting for. No time passes meanwhile, so a slow disk changes no frame.
import { Patches } from "@p5-atelier/core";

export class Loads {
  pending: number = 0;

  constructor() {
    const patches = new Patches();
    const promising: [object, string][] = [
      [window, "fetch createImageBitmap"],
      [Response.prototype, "arrayBuffer blob bytes json text"],
      [Blob.prototype, "arrayBuffer bytes text"],
      [FontFace.prototype, "load"],
      [FontFaceSet.prototype, "load"],
      [HTMLImageElement.prototype, "decode"],
      [BaseAudioContext.prototype, "decodeAudioData"],
      [WebAssembly, "compile instantiate compileStreaming instantiateStreaming"],
    ];
    for (const [owner, names] of promising) {
      for (const name of names.split(" ")) {
        patches.wrap(owner, name, (original) => {
          const begin = (): (() => void) => this.begin();
          return function (...args) {
            return (original.apply(this, args) as Promise<unknown>).finally(begin());
          };
        });
      }
    }
    const untilEnd = (_args: unknown, _result: unknown, target: object): void =>
      (target as EventTarget).addEventListener("loadend", this.begin(), { once: true });
    patches.after(XMLHttpRequest.prototype, "send", (args, result, request) => {
      if ((request as XMLHttpRequest).readyState !== XMLHttpRequest.DONE)
        untilEnd(args, result, request);
    });
    for (const name of ["readAsDataURL", "readAsText", "readAsArrayBuffer"])
      patches.after(FileReader.prototype, name, untilEnd);
    this.watchImages();
  }

  /** Returns a function to call at the end. */
  private begin(): () => void {
    let isOver = false;
    this.pending++;
    return () => {
      if (!isOver) this.pending--;
      isOver = true;
    };
  }

  private watchImages(): void {
    const source = Object.getOwnPropertyDescriptor(HTMLImageElement.prototype, "src")!;
    const begin = (): (() => void) => this.begin();
    Object.defineProperty(HTMLImageElement.prototype, "src", {
      ...source,
      set(this: HTMLImageElement, address: string): void {
        source.set!.call(this, address);
        if (this.loading === "lazy") return;
        const end = begin();
        for (const type of ["load", "error"]) this.addEventListener(type, end, { once: true });
      },
    });
  }
}
