import { defineGlobals } from "@p5-atelier/core";
import * as entry from "./index";

const { luma, ...classes } = entry;
defineGlobals({ luma: { ...luma, ...classes } });
