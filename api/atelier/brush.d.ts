export * from "@p5-atelier/brush/full";
