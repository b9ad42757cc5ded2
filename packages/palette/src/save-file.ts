import { download, fail } from "@p5-atelier/core";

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
  // Given a text type, browsers add ".txt" to the name.
  download(new Blob([bytes], { type: "application/octet-stream" }), filename);
}
