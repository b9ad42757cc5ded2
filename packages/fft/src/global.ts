import { defineGlobals, whenP5 } from "@p5-atelier/core";
import { Amplitude } from "./amplitude";
import { AudioIn } from "./audio-in";
import { FFT } from "./fft";
import { PeakDetect } from "./peak-detect";
import { registerFFT } from "./register";

declare global {
  /** Always this package's classes, whoever holds `p5.FFT` and its kin. */
  var atelierFFT: {
    FFT: typeof FFT;
    Amplitude: typeof Amplitude;
    AudioIn: typeof AudioIn;
    PeakDetect: typeof PeakDetect;
    registerFFT: typeof registerFFT;
  };
}

defineGlobals({ atelierFFT: { FFT, Amplitude, AudioIn, PeakDetect, registerFFT } });

const page = globalThis.document as Document | undefined;
const replace = page?.currentScript?.hasAttribute("data-replace");
whenP5((p5) => {
  registerFFT(p5, { replace });
  // p5.sound's tag may come after this one.
  page?.addEventListener("DOMContentLoaded", () => registerFFT(p5, { replace }), { once: true });
});
