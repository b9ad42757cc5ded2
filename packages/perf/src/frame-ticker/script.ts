import { FrameTicker } from "./index";

Object.assign(globalThis, { FrameTicker });
