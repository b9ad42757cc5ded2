/*! Includes concaveman, earcut, quickselect, tinyqueue (ISC), rbush and point-in-polygon (MIT), by Vladimir Agafonkin, Mapbox and James Halliday */
import { defineGlobals, whenP5 } from "@p5-atelier/core";
import { VectorArray } from "./namespace";
import { registerVectorArray } from "./p5/follow-sketch";

defineGlobals({ VectorArray });
whenP5(registerVectorArray);
