export * from "@p5-atelier/perf";
