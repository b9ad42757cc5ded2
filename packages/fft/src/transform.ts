import RadixFour from "fft.js";

interface Plan {
  transform: RadixFour;
  window: Float64Array;
  input: Float64Array;
  output: Float64Array;
}

const plans = /* @__PURE__ */ new Map<number, Plan>();

function createPlan(size: number): Plan {
  const window = Float64Array.from({ length: size }, (_, index) => {
    const angle = (2 * Math.PI * index) / size;
    return (0.42 - 0.5 * Math.cos(angle) + 0.08 * Math.cos(2 * angle)) / size;
  });
  const [input, output] = [new Float64Array(size), new Float64Array(size * 2)];
  return { transform: new RadixFour(size), window, input, output };
}

/**
 * The magnitudes of the `2 × bins` samples before index `end`, with silence beyond the ends.
 * The Blackman window and the scale are those that the Web Audio API gives AnalyserNode.
 */
export function magnitudesAt(samples: Float32Array, end: number, bins: number): Float32Array {
  const size = bins * 2;
  const plan = plans.get(size) ?? createPlan(size);
  plans.set(size, plan);
  const { transform, window, input, output } = plan;
  for (let index = 0; index < size; index++) {
    input[index] = (samples[end - size + index] || 0) * window[index];
  }
  transform.realTransform(output, input);
  const magnitudes = new Float32Array(bins);
  for (let bin = 0; bin < bins; bin++) {
    magnitudes[bin] = Math.sqrt(output[2 * bin] ** 2 + output[2 * bin + 1] ** 2);
  }
  return magnitudes;
}

/** AnalyserNode's byte scale: by default −100 dB is 0, and −30 dB is 255. */
export function toByte(decibels: number, least: number = -100, most: number = -30): number {
  return Math.max(0, Math.min(255, Math.floor((255 * (decibels - least)) / (most - least))));
}
