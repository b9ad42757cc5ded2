import { D as Dw, C as CreateEasyCam } from "./namespace.part.js";
import "@p5-atelier/core";
declare global {
    var Dw: typeof Dw;
    var createEasyCam: CreateEasyCam;
}
