import * as entry from "./index";

const { luma, ...classes } = entry;
Object.assign(globalThis, { luma: { ...luma, ...classes } });
