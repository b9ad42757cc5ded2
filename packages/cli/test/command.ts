// Runs the built command, as a user does, in a folder whose name has a space.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { ensureChromium } from "@p5-atelier/tooling";
import { PNG } from "pngjs";
import { afterEach, beforeEach } from "vitest";

const COMMAND = fileURLToPath(new URL("../bin/p5-atelier.js", import.meta.url));

export function useFolder() {
  let folder;
  beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "my sketches "))));
  afterEach(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);

  /** `words` are split at spaces, unless they are a list. The promise has the process as `child`. */
  const run = (words, env = { CHROME_BIN: ensureChromium() }) => {
    const args = Array.isArray(words) ? words : words.split(" ");
    const extra = args[0] === "render" ? ["--no-sandbox"] : [];
    let child;
    const result = new Promise((resolve) => {
      const options = { cwd: folder, env: { ...process.env, ...env } };
      child = execFile(
        process.execPath,
        [COMMAND, ...args, ...extra],
        options,
        (error, out, said) => resolve({ code: error?.code ?? error?.signal ?? 0, out, said }),
      );
    });
    return Object.assign(result, { child });
  };

  return {
    path,
    run,
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(path(name)), { recursive: true });
        writeFileSync(path(name), content);
      }
    },
    read: (name) => readFileSync(path(name)),
    picture: (name) => PNG.sync.read(readFileSync(path(name))),
    /** Like `run`, for a command that must succeed. Gives what it said on the way. */
    async render(words) {
      const { code, said } = await run(
        Array.isArray(words) ? ["render", ...words] : `render ${words}`,
      );
      if (code !== 0) throw new Error(said);
      return said;
    },
  };
}

export function pixelAt({ data, width }, x, y) {
  return [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];
}

/** How many pixels of a row are neither black nor white: few across a sharp edge. */
export function greysInRow(picture, y) {
  const levels = Array.from({ length: picture.width }, (_, x) => pixelAt(picture, x, y)[0]);
  return levels.filter((level) => level > 20 && level < 235).length;
}

/** The mean difference between two pictures, once each is averaged into 20 by 20 cells. */
export function gapBetween(first, second) {
  const [own, other] = [first, second].map(({ data, width, height }) => {
    const [cells, counts] = [new Float64Array(1200), new Float64Array(400)];
    for (let pixel = 0; pixel < width * height; pixel++) {
      const cell =
        Math.floor((20 * (pixel % width)) / width) +
        20 * Math.floor((20 * Math.floor(pixel / width)) / height);
      counts[cell]++;
      for (let channel = 0; channel < 3; channel++)
        cells[3 * cell + channel] += data[4 * pixel + channel];
    }
    return cells.map((sum, index) => sum / counts[Math.floor(index / 3)]);
  });
  return own.reduce((sum, level, index) => sum + Math.abs(level - other[index]), 0) / own.length;
}
