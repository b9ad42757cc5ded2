export * from "@p5-atelier/easycam";
