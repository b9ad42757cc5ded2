import * as atelierCore from "./index";

Object.assign(globalThis, { atelierCore });
