import { D as Dw, C as CreateEasyCam } from "./namespace.part.js";
import "@p5-atelier/core";
type Namespace = typeof Dw;
declare global {
    var Dw: Namespace;
    var createEasyCam: CreateEasyCam;
}
