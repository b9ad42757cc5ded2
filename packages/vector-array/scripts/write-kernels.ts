import { writeFileSync } from "node:fs";
import { compileKernels } from "./compile-kernels";

const source = `// Generated from assembly/kernels.ts by \`pnpm kernels\`. A test fails if it is out of date.

/** The SIMD kernels, as a WebAssembly module in base 64. */
export const KERNELS_BASE64: string =
  "${await compileKernels()}";
`;

writeFileSync(new URL("../src/bulk/compiled-kernels.ts", import.meta.url), source);
