export type { BandName, OctaveBand } from "./bands";
export type { DecodedAudio } from "./buffer-source";
export { FFT, type FFTState } from "./fft";
export type { FFTInput } from "./inputs";
export type { OnsetOptions } from "./onsets";
export { registerFFT } from "./register";
