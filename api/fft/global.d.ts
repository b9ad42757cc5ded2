import { FFT, Amplitude, AudioIn, PeakDetect, registerFFT } from "./index.js";
import "@p5-atelier/core";
declare global {
    var atelierFFT: {
        FFT: typeof FFT;
        Amplitude: typeof Amplitude;
        AudioIn: typeof AudioIn;
        PeakDetect: typeof PeakDetect;
        registerFFT: typeof registerFFT;
    };
}
