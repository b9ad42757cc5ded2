import { blocks, createBlocks } from "./blocks";

Object.assign(globalThis, { nvtestperfblock: { ...blocks, createBlocks } });
