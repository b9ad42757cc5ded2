import { download, Patches, removeGraphics, rendererOf } from "@p5-atelier/core";
import { toImageData } from "../image-files";
import type { Quilt } from "../scene";
import type { Session } from "../session";
import type { Host } from "../host";

/**
 * The quilt as a p5.Graphics. Copying it off the GPU is slow, so that happens only when its pixels
 * are used, however long the sketch has held it.
 */
export function createQuiltGraphics(sketch: Host, session: Session): object {
  const graphics = sketch.createGraphics(1, 1) as Host;
  graphics.pixelDensity(1);
  const context = rendererOf(graphics)?.drawingContext as CanvasRenderingContext2D;
  let copied: [Quilt?, number?] = [];
  const refresh = (): void => {
    const { quilt } = session.scene;
    if (session.isRemoved || (copied[0] === quilt && copied[1] === quilt.version)) return;
    copied = [quilt, quilt.version];
    const { width, height } = quilt.layout;
    if (context.canvas.width !== width || context.canvas.height !== height) {
      graphics.resizeCanvas(width, height, true);
    }
    context.putImageData(toImageData(quilt.readNow()), 0, 0);
  };
  graphics.resizeCanvas(session.layout.width, session.layout.height, true);

  const patches = new Patches();
  for (const name of ["canvas", "elt", "drawingContext"]) {
    const value = name === "drawingContext" ? context : context.canvas;
    patches.define(graphics, name, { get: () => (refresh(), value), set: () => undefined });
  }
  for (const name of ["get", "loadPixels"]) {
    patches.intercept(
      graphics,
      name,
      (read) =>
        (...args) => (refresh(), read(...args)),
    );
  }
  // A name that the sketch gives is kept. Without one, the quilt gets its `_qs` name.
  const save = async (name?: string): Promise<void> => {
    const file = await session.quiltFile();
    const chosen = name?.replace(/(\.(png|jpe?g))?$/i, ".png");
    download(file, chosen || file.name);
  };
  patches.define(graphics, "save", { value: save });
  session.onRemove = () => {
    patches.dispose();
    removeGraphics(graphics);
  };
  return graphics;
}
