import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { main as compile } from "assemblyscript/asc";

const OPTIONS = [
  ...["--enable", "simd", "--runtime", "stub", "--optimizeLevel", "3", "--noAssert"],
  // The caller supplies each instance with a memory.
  ...["--importMemory", "--noExportMemory"],
];

/**
 * Kernels may import TypeScript from src/ that is also AssemblyScript, but for its `type` imports.
 * A file in `folder` stands in for any such file of the same name.
 */
function readSource(path: string, folder: string): string | null {
  const standIn = join(folder, basename(path));
  const isShared = !existsSync(standIn);
  const file = isShared ? join(folder, path) : standIn;
  if (!existsSync(file)) return null;
  // TypeScript has no decorators on functions, so a doc comment ends with this one.
  const source = readFileSync(file, "utf8").replace(/@inline\s*\*\//g, "*/ @inline");
  if (!isShared) return source;
  return source.replace(/^import [^;]+;/gm, (statement) => statement.replaceAll(/\btype /g, ""));
}

/** Compiles the kernels.ts of an AssemblyScript folder, and returns the module in base 64. */
export async function compileKernels(folder: URL): Promise<string> {
  let binary = "";
  const { error, stderr } = await compile(
    ["kernels.ts", "--baseDir", fileURLToPath(folder), "--outFile", "kernels.wasm", ...OPTIONS],
    {
      readFile: readSource,
      writeFile: (_name, contents) => void (binary = Buffer.from(contents).toString("base64")),
    },
  );
  if (error) throw new Error((stderr as { toString(): string }).toString(), { cause: error });
  return binary;
}

/** Compiles an AssemblyScript folder of the current package into a TypeScript module at `path`. */
export async function writeKernels(path: string, folder = "assembly"): Promise<void> {
  const source = `// Generated from ${folder}/kernels.ts by \`pnpm kernels\`. A test fails if it is out of date.

/** The SIMD kernels, as a WebAssembly module in base 64. */
export const KERNELS_BASE64: string =
  "${await compileKernels(pathToFileURL(folder))}";
`;
  writeFileSync(path, source);
}
