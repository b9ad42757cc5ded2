// AssemblyScript. After a change in this folder, run `pnpm kernels` in this package.
//
// Pixels are RGBA bytes. Kernels take four at a time, so they may read and write a little past
// the end of their data: src/cpu/workspace.ts leaves room for that.
export { fillRows, layRows } from "./layers";
export { mapSubpixels } from "./mapping";
export { resample } from "./resample";
