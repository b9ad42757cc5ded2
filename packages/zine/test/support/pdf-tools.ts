import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PNG } from "pngjs";
import { afterAll, beforeAll } from "vitest";

function run(command, args) {
  return execFileSync(command, args, { maxBuffer: 2 ** 28 });
}

/** A picture whose pixels can be read by position. */
export function pictureOf(png) {
  const { width, height, data } = PNG.sync.read(Buffer.from(png));
  const at = (x, y) => {
    const start = 4 * (Math.floor(y) * width + Math.floor(x));
    return [...data.subarray(start, start + 4)];
  };
  return { width, height, data, at, rgb: (x, y) => at(x, y).slice(0, 3) };
}

/** Reads PDFs with qpdf and poppler. */
export function usePdfTools() {
  let folder;
  let count = 0;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "zine-"));
  });
  afterAll(() => folder && rmSync(folder, { recursive: true }));

  /** Throws unless `qpdf --check` passes without a warning. */
  return function openPdf(bytes) {
    const file = join(folder, `${++count}.pdf`);
    writeFileSync(file, bytes);
    run("qpdf", ["--check", file]);
    const lines = String(run("pdfinfo", ["-box", "-enc", "UTF-8", file]))
      .trim()
      .split("\n");
    const info = Object.fromEntries(lines.map((line) => /^([^:]+):\s*(.*)$/.exec(line).slice(1)));
    return {
      file,
      info,
      box: (name) => info[name].split(/\s+/).map(Number),
      catalog: () => String(run("qpdf", ["--json", "--json-key=qpdf", file])),
      images: () =>
        String(run("pdfimages", ["-list", file]))
          .trim()
          .split("\n")
          .slice(2)
          .map((line) => line.trim().split(/\s+/))
          .map(([, , , width, height, color, , , encoding, , , , dpi]) => {
            return { width: +width, height: +height, color, encoding, dpi: +dpi };
          }),
      extract: () => run("pdfimages", ["-png", file, file]),
      /** At 72 dpi, a pixel is a point. */
      render: (page = 1, dpi = 72) =>
        pictureOf(
          run("pdftoppm", ["-png", "-r", `${dpi}`, "-f", `${page}`, "-l", `${page}`, file]),
        ),
    };
  };
}
