import { existsSync } from "node:fs";
import { posix, win32 } from "node:path";

/** A program, by its names on PATH and the places where installers put it. */
export interface Program {
  names: string[];
  /** An environment variable that holds its path. */
  variable?: string;
  /** Under an Applications folder. */
  onMac?: string[];
  /** Under Program Files or the user's application data. */
  onWindows?: string[];
}

/** The machine to look on. */
export interface Machine {
  platform: string;
  env: Record<string, string | undefined>;
  exists: (path: string) => boolean;
}

const THIS_MACHINE: Machine = { platform: process.platform, env: process.env, exists: existsSync };

/** A program's path, if it is installed. */
export function findProgram(program: Program, machine: Machine = THIS_MACHINE): string | undefined {
  const { platform, env } = machine;
  const paths = platform === "win32" ? win32 : posix;
  const inEach = (folders: (string | undefined)[], files: string[] = []): string[] =>
    folders.flatMap((folder) => (folder ? files.map((file) => paths.join(folder, file)) : []));
  const files = program.names.map((name) => (platform === "win32" ? `${name}.exe` : name));
  const usualPlaces: Record<string, string[]> = {
    darwin: inEach(["/Applications", `${env.HOME}/Applications`], program.onMac),
    win32: inEach(
      [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA],
      program.onWindows,
    ),
  };
  return [
    env[program.variable ?? ""],
    ...inEach((env.PATH ?? "").split(paths.delimiter), files),
    ...(usualPlaces[platform] ?? []),
  ].find((path) => path && machine.exists(path));
}

export const CHROMIUM: Program = {
  names: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"],
  variable: "CHROME_BIN",
  onMac: ["Google Chrome.app/Contents/MacOS/Google Chrome", "Chromium.app/Contents/MacOS/Chromium"],
  onWindows: ["Google/Chrome/Application/chrome.exe", "Chromium/Application/chrome.exe"],
};
