export * from "@p5-atelier/core";
