import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { workspaceRoot } from "./workspace";

const toolPath = [join(workspaceRoot, "tooling/node_modules/.bin"), process.env.PATH].join(
  delimiter,
);

/** Runs a command with the pinned tools on its PATH, and says whether it succeeded. */
export function tryCommand(command: string, args: string[], timeoutMs?: number): boolean {
  // On Windows, package binaries are batch files, which only a shell can start.
  const shell = process.platform === "win32";
  const { status } = spawnSync(command, shell ? args.map((each) => `"${each}"`) : args, {
    stdio: "inherit",
    env: { ...process.env, PATH: toolPath },
    shell,
    timeout: timeoutMs,
  });
  return status === 0;
}

/** Runs a command, and ends this process with a failure if it fails. */
export function runCommand(command: string, args: string[]): void {
  if (!tryCommand(command, args)) process.exit(1);
}
