export * from "@p5-atelier/framebuffer";
