import * as brush from "./full";

Object.assign(globalThis, { brush: { ...brush } });
