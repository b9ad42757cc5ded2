import { whenP5 } from "@p5-atelier/core";
import { exposeClasses, registerPalette } from "./sketch/addon";

exposeClasses();
whenP5(registerPalette);
