/*! Includes concaveman, quickselect, tinyqueue (ISC), rbush and point-in-polygon (MIT), by Vladimir Agafonkin, Mapbox and James Halliday */
import { globalP5, registerAddon } from "@p5-atelier/core";
import { VectorArray } from "./namespace";
import { sketchTracker } from "./p5/follow-sketch";

Object.assign(globalThis, { VectorArray });

const p5Class = globalP5();
if (p5Class) registerAddon(p5Class, sketchTracker);
