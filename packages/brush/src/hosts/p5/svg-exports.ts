// Other SVG exporters follow p5's own drawing calls, and so never see the brush's marks.
import { Patches, warnOnce } from "@p5-atelier/core";

const PLOT_SVG_ENDINGS = ["endRecordSvg", "endRecordSVG"];

export function warnOfSvgExport(where: string): void {
  warnOnce(
    where,
    "this SVG will lack the brush's marks. For one with both, load brush-full.min.js, start with " +
      "drawing = brush.record({ native: true }), and end with brush.saveSVG(drawing).",
  );
}

/** Listens for p5.plotSvg's exports, if the page has it. */
export function watchPlotSvg(): Patches {
  const patches = new Patches();
  const library = Reflect.get(globalThis, "p5plotSvg") as object | undefined;
  for (const owner of library ? [library, globalThis] : []) {
    for (const name of PLOT_SVG_ENDINGS)
      patches.before(owner, name, () => warnOfSvgExport("endRecordSvg"));
  }
  return patches;
}
