// AssemblyScript. After a change here or in the kernels, run `pnpm kernels` in this package.
export * from "../src/engine/kernels/index";
