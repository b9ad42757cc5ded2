import { fail } from "@p5-atelier/core";

interface NodeProcess {
  getBuiltinModule?(name: "fs"): { writeFileSync(path: string, bytes: Uint8Array): void };
}

/** Downloads `bytes` in a browser, and writes them to the path `filename` in Node. */
export function saveFile(where: string, filename: string, bytes: Uint8Array<ArrayBuffer>): void {
  if (typeof document === "undefined") {
    // An import would make bundlers look for Node's modules.
    const files = (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.("fs");
    if (!files) fail(where, "there is no page to download from. Use toBytes instead.");
    files.writeFileSync(filename, bytes);
    return;
  }
  const link = document.createElement("a");
  // Given a text type, browsers add ".txt" to the name.
  link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  link.download = filename;
  link.click();
  // Safari reads the blob only once the user has agreed to the download.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
