export * from "@p5-atelier/fft";
