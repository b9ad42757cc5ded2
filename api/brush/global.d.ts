import { a as api } from "./index.part.js";
import "@p5-atelier/core";
import "./instance.part.js";
import "./stroke-style.part.js";
import "./polygon.part.js";
import "./arguments.part.js";
declare global {
    var brush: typeof api;
}
