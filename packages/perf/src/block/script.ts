import { defineGlobals } from "@p5-atelier/core";
import { blocks, createBlocks } from "./blocks";

defineGlobals({ nvtestperfblock: { ...blocks, createBlocks } });
