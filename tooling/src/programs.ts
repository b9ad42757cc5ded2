// Finds the programs that tests drive. Only CI installs system packages.
import { findProgram, type Program } from "../../packages/cli/src/browser/programs";
import { tryCommand } from "./process";

export { findProgram };

/** Whether the machine is one that may be changed, and on which no test may be skipped. */
export function isCi(): boolean {
  return !["", "0", "false"].includes(process.env.CI ?? "");
}

/** Installs Debian packages, without asking for a password. Outside CI it does nothing. */
export function installInCi(packages: string[]): void {
  if (!isCi()) return;
  const isRoot = process.getuid?.() === 0;
  const apt = (...args: string[]): boolean =>
    isRoot ? tryCommand("apt-get", args) : tryCommand("sudo", ["-n", "apt-get", ...args]);
  if (apt("update", "-qq")) apt("install", "-y", "-qq", "--no-install-recommends", ...packages);
}

export const FIREFOX: Program = {
  names: ["firefox-esr", "firefox"],
  variable: "FIREFOX_BIN",
  onMac: ["Firefox.app/Contents/MacOS/firefox"],
  onWindows: ["Mozilla Firefox/firefox.exe"],
};

/** What a few tests need, with its Debian package. */
const OPTIONAL_TOOLS = {
  Firefox: { debian: "firefox-esr", programs: [FIREFOX] },
  qpdf: { debian: "qpdf", programs: [{ names: ["qpdf"] }] },
  poppler: {
    debian: "poppler-utils",
    programs: ["pdfinfo", "pdftoppm", "pdfimages"].map((name) => ({ names: [name] })),
  },
};

type OptionalTool = keyof typeof OPTIONAL_TOOLS;

function isInstalled(tool: OptionalTool): boolean {
  return OPTIONAL_TOOLS[tool].programs.every((program) => findProgram(program));
}

/** Whether to skip the tests that need these tools. In CI, a missing one is an error instead. */
export function lacks(...tools: OptionalTool[]): boolean {
  const missing = tools.filter((tool) => !isInstalled(tool));
  if (missing.length > 0 && isCi()) throw new Error(`CI needs ${missing.join(" and ")}.`);
  return missing.length > 0;
}

/** In CI, installs the optional tools or fails. Elsewhere, says what will be skipped. */
export function prepareOptionalTools(): void {
  for (const tool of Object.keys(OPTIONAL_TOOLS) as OptionalTool[]) {
    if (!isInstalled(tool)) installInCi([OPTIONAL_TOOLS[tool].debian]);
    if (lacks(tool)) console.warn(`${tool} was not found, so the tests that need it are skipped.`);
  }
}
