import { a as api } from "./index.part.js";
import "@p5-atelier/core";
import "./bound-brush.part.js";
import "./parameters.part.js";
import "./types.part.js";
import "./arguments.part.js";
import "./stroke-style.part.js";
import "./render.part.js";
import "./polygon.part.js";
import "./functions.part.js";
declare global {
    var brush: typeof api;
}
