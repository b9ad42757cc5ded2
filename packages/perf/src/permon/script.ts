import { Permon } from "./index";

Object.assign(globalThis, { permon: { Permon } });
