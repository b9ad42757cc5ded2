import { FFT, registerFFT } from "./index.js";
import "@p5-atelier/core";
declare global {
    var atelierFFT: {
        FFT: typeof FFT;
        registerFFT: typeof registerFFT;
    };
}
