import { fileURLToPath } from "node:url";
import { main as compile } from "assemblyscript/asc";

const OPTIONS = [
  ...["--enable", "simd", "--runtime", "stub", "--optimizeLevel", "3", "--noAssert"],
  // The caller supplies each instance with a memory of fixed size.
  ...["--importMemory", "--noExportMemory"],
];

/** Compiles assembly/kernels.ts, and returns the module in base 64. */
export async function compileKernels(): Promise<string> {
  const baseDir = fileURLToPath(new URL("../assembly", import.meta.url));
  let binary = "";
  const { error, stderr } = await compile(
    ["kernels.ts", "--baseDir", baseDir, "--outFile", "kernels.wasm", ...OPTIONS],
    { writeFile: (_name, contents) => void (binary = Buffer.from(contents).toString("base64")) },
  );
  if (error) throw new Error((stderr as { toString(): string }).toString(), { cause: error });
  return binary;
}
