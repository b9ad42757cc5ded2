// A file is written under another name and then renamed, so that none is ever seen half done.
import { createHash } from "node:crypto";
import { createReadStream, rmSync } from "node:fs";
import { mkdir, open, rename, rm, type FileHandle } from "node:fs/promises";
import { basename, dirname, join } from "node:path";

const drafts = new Set<string>();

/** For when the command is interrupted. */
export function removeDrafts(): void {
  for (const draft of drafts) rmSync(draft, { force: true });
}

export async function writeWhole(
  path: string,
  write: (file: FileHandle) => Promise<unknown>,
): Promise<void> {
  // The name is always the same, so a later run takes over any draft that a killed one has left.
  const draft = join(dirname(path), `.${basename(path)}.part`);
  await mkdir(dirname(path), { recursive: true });
  drafts.add(draft);
  try {
    const file = await open(draft, "w");
    try {
      await write(file);
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
    drafts.delete(draft);
  }
}

export function writeText(path: string, text: string): Promise<void> {
  return writeWhole(path, (file) => file.writeFile(text));
}

/** A file's SHA-256 in hex, or undefined if it cannot be read. */
export async function hashOfFile(path: string): Promise<string | undefined> {
  const hash = createHash("sha256");
  try {
    for await (const part of createReadStream(path)) hash.update(part as Buffer);
  } catch {
    return undefined;
  }
  return hash.digest("hex");
}
