import { globalP5 } from "@p5-atelier/core";
import { FFT } from "./fft";
import { registerFFT } from "./register";

declare global {
  /** Always this package's FFT, whoever holds `p5.FFT`. */
  var atelierFFT: { FFT: typeof FFT; registerFFT: typeof registerFFT };
}

globalThis.atelierFFT = { FFT, registerFFT };

const p5 = globalP5();
const script = typeof document === "undefined" ? undefined : document.currentScript;
if (p5) registerFFT(p5, { replace: script?.hasAttribute("data-replace") });
