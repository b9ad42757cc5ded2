import * as brush from "./index";

Object.assign(globalThis, { brush: { ...brush } });
