// One picture: a PNG, a PDF or a plotter's SVG.
import { writeFile } from "node:fs/promises";
import { pdfOf } from "../files/pdf";
import { writeText, writeWhole } from "../files/whole";
import { Failure } from "../options/failure";
import type { Job } from "../options/job";
import { layOut } from "../options/paper";
import type { CanvasFacts, Sheet } from "../page/protocol";
import { pictureOf, type Outcome, type Run } from "./run";
import { densityFor, isFineEnough, naturalWidth, sheetFor, tooLarge } from "./sheet";

/** Two pictures are taken for one if, seen from afar, their levels differ by less than these. */
const RECORDING_TOLERANCE = 4;
const DENSITY_TOLERANCE = 10;

/** Whether the job may have to draw the sketch again from a recording. */
export function needsRecording({ format, frames, paper }: Job): boolean {
  return !frames && (format !== "png" || paper.size !== undefined);
}

function gapBetween(first: number[], second: number[]): number {
  return (
    first.reduce((sum, level, index) => sum + Math.abs(level - second[index]), 0) / first.length
  );
}

/** Runs the sketch on a denser canvas. Says why that will not do, if it will not. */
async function tryDensity(
  run: Run,
  frame: number,
  canvas: CanvasFacts,
  density: number,
  screen: number[],
): Promise<string | undefined> {
  // A sketch that cannot bear it shows that at twice its density too, and far sooner.
  const trial = 2 * canvas.density;
  for (const each of density > 2 * trial ? [trial, density] : [density]) {
    const dense = await run.begin(frame, { density: each });
    if (dense.isCutDown || dense.width * dense.density < Math.floor(each) * canvas.width)
      return "its canvas cannot be made so large";
    if (gapBetween(await run.tab.call("glance"), screen) >= DENSITY_TOLERANCE)
      return "the sketch draws another picture at a higher pixelDensity";
  }
  return undefined;
}

/**
 * Leaves the page ready to give a picture with the sheet's detail. A recording is best, since it
 * prints at any size in little memory. Else the sketch runs again on a denser canvas. Either is
 * used only if it looks as the screen does.
 */
async function chooseSource(
  run: Run,
  canvas: CanvasFacts,
  sheet: Sheet,
): Promise<"canvas" | "recording"> {
  const { tab, progress } = run;
  const frame = Math.max(1, run.frame);
  if (isFineEnough(canvas, sheet)) return "canvas";
  const screen = await tab.call("glance");
  const recording = await tab.call("judgeRecording");
  const isFaithful = recording && gapBetween(recording.glance, screen) < RECORDING_TOLERANCE;
  if (isFaithful && recording.isSharp) return "recording";

  const density = densityFor(sheet, canvas);
  if (!density && canvas.isWebGl) throw tooLarge(sheet, canvas);
  let reason = "a canvas cannot be so large";
  if (density) {
    const problem = await tryDensity(run, frame, canvas, density, screen);
    if (!problem) return "canvas";
    reason = problem;
    await run.begin(frame, { records: isFaithful });
  }
  progress.warn(
    `${isFaithful ? "pixels and layers were" : "the picture was"} enlarged, not drawn afresh, because ${reason}.`,
  );
  return isFaithful ? "recording" : "canvas";
}

async function plot(run: Run, canvas: CanvasFacts): Promise<string> {
  const { job, tab, progress } = run;
  const page = layOut(job.paper, canvas, "mm", naturalWidth(job, canvas));
  const result = await tab.call("plot", { ...page, fills: job.fills });
  if (!result?.lines) {
    throw new Failure(
      "there are no lines to plot. An SVG holds the brush's marks, and p5's shapes and text on a 2D canvas.",
    );
  }
  if (result.leftOut.length > 0)
    progress.warn(
      `the plot leaves out ${result.leftOut.join("; ").replaceAll("the sharpness of ", "")}.`,
    );
  await writeText(run.pathOf(), result.svg);
  return `${Math.round(page.width)} × ${Math.round(page.height)} mm, ${result.lines} lines`;
}

async function print(run: Run, canvas: CanvasFacts): Promise<string> {
  const { job, tab } = run;
  const sheet = sheetFor(job, canvas);
  const png = pictureOf(tab, sheet, await chooseSource(run, canvas, sheet));
  const bytes =
    job.format === "pdf"
      ? pdfOf(png, sheet, layOut(job.paper, canvas, "pt", naturalWidth(job, canvas)))
      : png;
  await writeWhole(run.pathOf(), (file) => writeFile(file, bytes));
  return `${sheet.width} × ${sheet.height} pixels`;
}

export async function renderStill(run: Run): Promise<Outcome> {
  const { job } = run;
  const canvas = await run.begin(job.frame, { records: needsRecording(job) });
  const size = job.format === "svg" ? await plot(run, canvas) : await print(run, canvas);
  return {
    files: [run.pathOf()],
    summary: canvas.hasFrames && run.frame > 1 ? `${size}, frame ${run.frame}` : size,
  };
}
