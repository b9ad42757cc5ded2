export type { BandName, OctaveBand } from "./bands";
export type { DecodedAudio } from "./buffer-source";
export { FFT, type FFTState } from "./fft";
export type { FFTInput } from "./inputs";
export type { OnsetOptions } from "./onsets";
export { registerFFT } from "./register";
export { Amplitude } from "./amplitude";
export { AudioIn } from "./audio-in";
export { PeakDetect, type EnergySource } from "./peak-detect";
