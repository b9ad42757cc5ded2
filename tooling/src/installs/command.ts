import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ensureChromium } from "../chromium";
import { run } from "./app";

/** Starts a sketch with the installed command, and prints it. */
export function checkCommand(folder: string): void {
  const command = (...args: string[]): string => run(folder, "npx", "--no", "p5-atelier", ...args);
  command("new", "study", "--template", "brush");
  const browser = ["--browser", ensureChromium(), "--no-sandbox"];
  command("render", "study", "--size", "300x400", "--out", "study.png", ...browser);
  const png = readFileSync(join(folder, "study.png"));
  assert.deepEqual([png.readUInt32BE(16), png.readUInt32BE(20)], [300, 400]);
  assert.ok(png.length > 20_000, "The picture is blank.");
  console.log("✓ the command starts a sketch, and renders it");
}
