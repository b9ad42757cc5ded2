import { Patches } from "@p5-atelier/core";
import type { Command } from "./recording";

const PAINTING =
  "fill stroke fillRect strokeRect clearRect fillText strokeText drawImage putImageData clear drawArrays drawElements";

/** A sketch may paint on a layer again once it has used it. Uploads then get a copy of how it was. */
export class UploadSources {
  private readonly uploads = new Map<HTMLCanvasElement, Command[]>();
  private patches = new Patches();

  /** Hears of a command whose last argument is `canvas`. */
  note(canvas: HTMLCanvasElement, command: Command): void {
    if (!this.uploads.has(canvas)) {
      this.uploads.set(canvas, []);
      const context =
        canvas.getContext("2d") ?? canvas.getContext("webgl2") ?? canvas.getContext("webgl");
      for (const name of PAINTING.split(" "))
        this.patches.before(context, name, () => this.keep(canvas));
    }
    this.uploads.get(canvas)!.push(command);
  }

  forget(): void {
    this.patches.dispose();
    this.patches = new Patches();
    this.uploads.clear();
  }

  private keep(canvas: HTMLCanvasElement): void {
    const commands = this.uploads.get(canvas)!.splice(0);
    if (commands.length === 0) return;
    const copy = Object.assign(document.createElement("canvas"), {
      width: canvas.width,
      height: canvas.height,
    });
    copy.getContext("2d")?.drawImage(canvas, 0, 0);
    for (const { args } of commands) args[args.length - 1] = copy;
  }
}
