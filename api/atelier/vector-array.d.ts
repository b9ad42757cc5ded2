export * from "@p5-atelier/vector-array";
