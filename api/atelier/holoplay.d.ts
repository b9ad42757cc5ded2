export * from "@p5-atelier/holoplay";
