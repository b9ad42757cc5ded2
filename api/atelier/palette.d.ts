export * from "@p5-atelier/palette";
