// A film, or numbered pictures.
import { writeFile, type FileHandle } from "node:fs/promises";
import { writeWhole } from "../files/whole";
import { Failure } from "../options/failure";
import type { Piece } from "../page/protocol";
import { pictureOf, type Outcome, type Run } from "./run";
import { densityFor, isFineEnough, sheetFor, tooLarge } from "./sheet";

async function writePieces(file: FileHandle, pieces: Piece[]): Promise<void> {
  for (const [position, text] of pieces) {
    const bytes = Buffer.from(text, "base64");
    await file.write(bytes, 0, bytes.length, position);
  }
}

export async function renderFrames(run: Run): Promise<Outcome> {
  const { job, tab, progress } = run;
  const { format, frames = 1, frame: first = 1 } = job;
  const canvas = await run.begin(first);
  const sheet = sheetFor(job, canvas);
  if (job.paper.size && !isFineEnough(canvas, sheet)) {
    const density = densityFor(sheet, canvas);
    if (!density) throw tooLarge(sheet, canvas);
    await run.begin(first, { density });
  }
  const forEachFrame = async (save: (frame: number) => Promise<void>): Promise<void> => {
    for (let done = 0; done < frames; done++) {
      await run.advanceTo(first + done);
      await save(first + done);
      if (!job.isEdition) progress.count(done + 1, frames, "frames");
    }
  };

  const summary = `${frames} frames of ${sheet.width} × ${sheet.height} pixels`;
  if (format !== "mp4" && format !== "webm") {
    await forEachFrame((frame) =>
      writeWhole(run.pathOf(frame), (file) => writeFile(file, pictureOf(tab, sheet, "canvas"))),
    );
    return {
      files: Array.from({ length: frames }, (_, index) => run.pathOf(first + index)),
      summary,
    };
  }
  const codec = await tab.call("openFilm", { container: format, sheet, fps: canvas.fps });
  if (!codec)
    throw new Failure(
      `this browser cannot make ${format} of ${sheet.width} × ${sheet.height} pixels. Try a smaller --size, or numbered PNGs.`,
    );
  if (format === "mp4" && codec !== "avc")
    progress.warn(
      `this browser has no H.264 for this size, so the film is in ${codec}, which some players lack.`,
    );
  await writeWhole(run.pathOf(), async (file) => {
    await forEachFrame(async () => writePieces(file, await tab.call("addFrame")));
    await writePieces(file, await tab.call("closeFilm"));
  });
  return { files: [run.pathOf()], summary: `${summary}, ${canvas.fps} a second` };
}
