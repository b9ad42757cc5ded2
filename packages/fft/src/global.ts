import { defineGlobals, whenP5 } from "@p5-atelier/core";
import { FFT } from "./fft";
import { registerFFT } from "./register";

declare global {
  /** Always this package's FFT, whoever holds `p5.FFT`. */
  var atelierFFT: { FFT: typeof FFT; registerFFT: typeof registerFFT };
}

defineGlobals({ atelierFFT: { FFT, registerFFT } });

const page = globalThis.document as Document | undefined;
const replace = page?.currentScript?.hasAttribute("data-replace");
whenP5((p5) => {
  registerFFT(p5, { replace });
  // p5.sound's tag may come after this one.
  page?.addEventListener("DOMContentLoaded", () => registerFFT(p5, { replace }), { once: true });
});
