import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { workspaceRoot } from "./workspace";

const toolPath = [join(workspaceRoot, "tooling/node_modules/.bin"), process.env.PATH].join(
  delimiter,
);

/** Runs a command with the pinned tools on its PATH, and says whether it succeeded. */
export function tryCommand(command: string, args: string[], timeoutMs?: number): boolean {
  const { status } = spawnSync(command, args, {
    stdio: "inherit",
    env: { ...process.env, PATH: toolPath },
    // On Windows, package binaries are batch files, which only a shell can start.
    shell: process.platform === "win32",
    timeout: timeoutMs,
  });
  return status === 0;
}

/** Runs a command, and ends this process with a failure if it fails. */
export function runCommand(command: string, args: string[]): void {
  if (!tryCommand(command, args)) process.exit(1);
}

/** Installs Debian packages where that is possible without asking for a password. */
export function installDebianPackages(names: string[]): boolean {
  const isRoot = process.getuid?.() === 0;
  const apt = (...args: string[]): boolean =>
    isRoot ? tryCommand("apt-get", args) : tryCommand("sudo", ["-n", "apt-get", ...args]);
  return apt("update", "-qq") && apt("install", "-y", "-qq", "--no-install-recommends", ...names);
}
