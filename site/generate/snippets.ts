// The short sketches in the reference and the lessons, and the files that they load.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot } from "@p5-atelier/tooling/workspace";
import type { Sketch } from "../src/catalog";
import { publicRoot, publish, siteRoot, write } from "./paths";
import { publishSource } from "./sketches";

export interface Snippet {
  /** For example `brush/fill`. It also names the picture. */
  id: string;
  code: string;
  /** For example `brush/brush-full.min.js`. */
  bundle: string;
}

/** The one script that has every package. */
export const EVERY_PACKAGE = "atelier/atelier.min.js";

const ASSETS_URL = "/files/snippets/";
const FONT = "node_modules/@fontsource/abril-fatface";
const SAMPLE_RATE = 22050;

/** Two seconds of drums and a tune, as a WAV file. */
function beat(): Buffer {
  const wave = (hertz: number, time: number): number => Math.sin(2 * Math.PI * hertz * time);
  const samples = Int16Array.from({ length: 2 * SAMPLE_RATE }, (_, index) => {
    const time = index / SAMPLE_RATE;
    const [sinceKick, sinceNote] = [time % 0.5, time % 0.25];
    const pitch = [220, 330, 262, 392, 220, 440, 330, 262][Math.floor(4 * time)];
    const tune = [1, 2, 3, 5, 8, 13].reduce(
      (sum, partial) => sum + wave(pitch * partial, sinceNote) / partial,
      0,
    );
    const hiss = ((Math.sin(index * index) * 1e4) % 1) * Math.exp(-25 * sinceNote);
    const kick = wave(60, sinceKick) * Math.exp(-9 * sinceKick);
    return 32767 * (0.55 * kick + 0.16 * tune * Math.exp(-5 * sinceNote) + 0.08 * hiss);
  });
  const words = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);
  const format = words(16, 0x10001, SAMPLE_RATE, 2 * SAMPLE_RATE, 0x100002);
  const parts = [
    "RIFF",
    words(36 + samples.byteLength),
    "WAVEfmt ",
    format,
    "data",
    words(samples.byteLength),
  ];
  return Buffer.concat([...parts.map((part) => Buffer.from(part)), Buffer.from(samples.buffer)]);
}

const ASSETS: Record<string, () => Buffer> = {
  "poppies.jpg": () => readFileSync(join(siteRoot, "learn/poppies.jpg")),
  "abril.woff": () =>
    readFileSync(join(siteRoot, FONT, "files/abril-fatface-latin-400-normal.woff")),
  "abril-licence.txt": () => readFileSync(join(siteRoot, FONT, "LICENSE")),
  "beat.wav": beat,
};

/** The files that a snippet may load, by name. */
export function readAssets(): [string, Buffer][] {
  return Object.entries(ASSETS).map(([name, read]) => [name, read()]);
}

export function publishAssets(): void {
  for (const [name, content] of readAssets()) write(join(publicRoot, ASSETS_URL, name), content);
}

/** The committed picture of a snippet, which may not exist. */
export function pictureFile(id: string): string {
  return join(siteRoot, "pictures", `${id}.webp`);
}

export function publishPicture(id: string): string | undefined {
  return existsSync(pictureFile(id)) ? publish(pictureFile(id), `/pictures/${id}.webp`) : undefined;
}

export function bundleFile(bundle: string): string {
  return join(workspaceRoot, "packages", bundle.replace("/", "/dist/"));
}

/** A snippet, ready for the editor. */
export function liveSketch({ id, code, bundle }: Snippet, title: string): Sketch {
  return {
    id: `snippet/${id}`,
    folder: id.split("/")[0],
    title,
    description: "",
    code,
    p5Versions: [2],
    bundleUrls: [publishSource(`packages/${bundle.replace("/", "/dist/")}`)],
    pageUrl: ASSETS_URL,
    assets: Object.keys(ASSETS),
    thumbnailUrl: publishPicture(id),
  };
}
