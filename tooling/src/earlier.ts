// Builds a package as it was at an earlier commit, so that a benchmark can run both in one go.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { workspaceRoot } from "./workspace";

/** The first release. `EARLIER=<commit> pnpm bench` compares with another. */
export const EARLIER_COMMIT: string = process.env.EARLIER ?? "ba9433a";

function run(folder: string, command: string, ...args: string[]): string {
  const shell = process.platform === "win32";
  return execFileSync(command, args, { cwd: folder, encoding: "utf8", shell }).trim();
}

/** The `dist` folder of a package at `EARLIER_COMMIT`. It is built once, outside the checkout. */
export function earlierDist(folder: string): string {
  const commit = run(workspaceRoot, "git", "rev-parse", "--verify", `${EARLIER_COMMIT}^{commit}`);
  const root = join(tmpdir(), `p5-atelier-${folder}-${commit}`);
  const stamp = join(root, "built");
  if (!existsSync(stamp)) {
    console.error(`Building ${folder} as it was at ${EARLIER_COMMIT}.`);
    rmSync(root, { recursive: true, force: true });
    mkdirSync(root);
    run(workspaceRoot, "git", "archive", "--output", join(root, "source.tar"), commit);
    run(root, "tar", "-xf", "source.tar");
    run(root, "pnpm", "install", "--frozen-lockfile", "--ignore-scripts");
    run(root, "pnpm", "--filter", `{packages/${folder}}...`, "run", "build");
    writeFileSync(stamp, "");
  }
  return join(root, "packages", folder, "dist");
}
