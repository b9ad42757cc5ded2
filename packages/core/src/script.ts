import * as atelierCore from "./index";

atelierCore.defineGlobals({ atelierCore });
