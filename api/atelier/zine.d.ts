export * from "@p5-atelier/zine";
