import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { listPackages, workspaceRoot } from "../src/workspace";

/** Every fenced code block of every README. */
export const blocks = [{ directory: workspaceRoot }, ...listPackages()].flatMap(
  ({ directory, folder }) => {
    const file = join(directory, "README.md");
    const text = readFileSync(file, "utf8");
    return [...text.matchAll(/^```(\w*)\n(.*?)^```/gms)].map(({ 1: language, 2: code, index }) => {
      const name = `${relative(workspaceRoot, file)}:${text.slice(0, index).split("\n").length}`;
      return { name, directory, folder, language, code };
    });
  },
);
