import { writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { main as compile } from "assemblyscript/asc";

const OPTIONS = [
  ...["--enable", "simd", "--runtime", "stub", "--optimizeLevel", "3", "--noAssert"],
  // The caller supplies each instance with a memory.
  ...["--importMemory", "--noExportMemory"],
];

/** Compiles the kernels.ts of an AssemblyScript folder, and returns the module in base 64. */
export async function compileKernels(folder: URL): Promise<string> {
  let binary = "";
  const { error, stderr } = await compile(
    ["kernels.ts", "--baseDir", fileURLToPath(folder), "--outFile", "kernels.wasm", ...OPTIONS],
    { writeFile: (_name, contents) => void (binary = Buffer.from(contents).toString("base64")) },
  );
  if (error) throw new Error((stderr as { toString(): string }).toString(), { cause: error });
  return binary;
}

/** Compiles the current package's assembly/ into a TypeScript module at `path`. */
export async function writeKernels(path: string): Promise<void> {
  const source = `// Generated from assembly/kernels.ts by \`pnpm kernels\`. A test fails if it is out of date.

/** The SIMD kernels, as a WebAssembly module in base 64. */
export const KERNELS_BASE64: string =
  "${await compileKernels(pathToFileURL("assembly"))}";
`;
  writeFileSync(path, source);
}
