import { FFT } from "../src";

/** Something shaped like an AudioBuffer, from one function of time per channel. */
export function audio(seconds, sampleRate, ...channels) {
  const data = channels.map((signal) =>
    Float32Array.from({ length: seconds * sampleRate }, (_, index) => signal(index / sampleRate)),
  );
  return { sampleRate, numberOfChannels: data.length, getChannelData: (index) => data[index] };
}

export const sine = (frequency, amplitude) => (time) =>
  amplitude * Math.sin(2 * Math.PI * frequency * time);

export function listen(input, smoothing = 0, bins = 1024) {
  const fft = new FFT(smoothing, bins);
  fft.setInput(input);
  return fft;
}
