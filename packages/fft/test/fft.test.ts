import { createRandom } from "@p5-atelier/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { FFT, registerFFT } from "../src";
import { audio, listen, sine } from "./signals";

const random = createRandom(1);
const noise = audio(1, 44100, (time) => random.uniform(-0.2, 0.2) * time);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const WIDTH = 22050 / 1024;

describe("averages", () => {
  const fft = listen(noise);
  fft.seek(0.5);
  const spectrum = fft.analyze();

  it("getEnergy is the inclusive mean between the nearest bins, in either order", () => {
    expect(fft.getEnergy(1000)).toBe(spectrum[46]);
    expect(fft.getEnergy("bass")).toBeCloseTo(mean(spectrum.slice(1, 8)));
    expect(fft.getEnergy(400, 0)).toBeCloseTo(mean(spectrum.slice(0, 20)));
    expect(fft.getEnergy(20000, 90000)).toBeCloseTo(mean(spectrum.slice(929)));
    expect(fft.getEnergy(90000)).toBe(0);
  });

  it("linAverages gives exactly as many true means as asked", () => {
    expect(fft.linAverages()[3]).toBeCloseTo(mean(spectrum.slice(192, 256)));
    expect(fft.linAverages(1024)).toEqual(spectrum);
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1024 }), (count) => {
        const means = fft.linAverages(count);
        expect(means).toHaveLength(count);
        expect(Math.abs(mean(means) - mean(spectrum))).toBeLessThan(2);
      }),
    );
  });

  it("getOctaveBands gives 32 touching thirds of an octave, one of them on 1 kHz", () => {
    const bands = fft.getOctaveBands();
    expect(bands).toHaveLength(32);
    expect([bands[18].lo, bands[18].ctr, bands[18].hi].map(Math.round)).toEqual([891, 1000, 1122]);
    expect(bands.slice(1).map(({ lo }) => lo)).toEqual(bands.slice(0, -1).map(({ hi }) => hi));
  });

  it("logAverages gives each band the bins inside it, or else the nearest", () => {
    const means = fft.logAverages();
    fft.getOctaveBands().forEach(({ lo, ctr, hi }, index) => {
      const inside = spectrum.filter((_, bin) => bin * WIDTH >= lo && bin * WIDTH < hi);
      const expected = inside.length > 0 ? mean(inside) : spectrum[Math.round(ctr / WIDTH)];
      expect(means[index]).toBeCloseTo(expected);
    });
  });
});

describe("a decoded buffer", () => {
  it("shows a tone at the level that the Blackman window predicts", () => {
    const fft = listen(audio(0.2, 44100, sine(100 * WIDTH, 0.5)));
    fft.seek(0.1);
    expect(fft.analyze("dB")[100]).toBeCloseTo(20 * Math.log10((0.5 * 0.42) / 2), 3);
    expect(fft.waveform().at(-1)).toBeCloseTo(sine(100 * WIDTH, 0.5)(4409 / 44100), 6);
  });

  it("answers the same for a frame whatever was asked before", () => {
    const used = listen(noise, 0.8, 64);
    const read = (fft, frame) => {
      fft.seek(frame / 24, 24);
      return [fft.getCentroid(), fft.analyze("dB"), fft.waveform(), fft.isOnset()];
    };
    fc.assert(
      fc.property(fc.integer({ min: -2, max: 30 }), (frame) => {
        expect(read(used, frame)).toEqual(read(listen(noise, 0.8, 64), frame));
      }),
      { numRuns: 20 },
    );
  });

  it.each([-1, 0, 99])("is silent at %i s, outside the sound", (seconds) => {
    const fft = listen(noise, 0.8, 16);
    fft.seek(seconds);
    expect([...fft.analyze(), ...fft.waveform(), fft.getCentroid()]).toEqual(Array(33).fill(0));
  });
});

describe("bad input", () => {
  it.each([0, 8, 1000, 32768, -16, 64.5, NaN, "64", null])("refuses %s bins", (bins) => {
    expect(() => new FFT(0.8, bins)).toThrow(/power of two from 16 to 16384/);
  });

  it.each([
    [() => new FFT(32), "write FFT(0.8, 32)"],
    [(fft) => fft.smooth(2), "at most 1; got 2"],
    [(fft) => fft.analyze(100), "FFT.analyze: bins"],
    [(fft) => fft.analyze(64, "loud"), 'no scale "loud"'],
    [(fft) => fft.getEnergy("lowmid"), 'Did you mean "lowMid"?'],
    [(fft) => fft.getEnergy(), "frequency must be"],
    [(fft) => fft.linAverages(0), "count must be"],
    [(fft) => fft.logAverages(3), "getOctaveBands()"],
    [(fft) => fft.getOctaveBands(3, 0), "firstCenter"],
    [(fft) => fft.seek(0.1, 0), "frameRate"],
    [(fft) => fft.isOnset({ sensitivty: 1 }), 'Did you mean "sensitivity"?'],
    [(fft) => fft.setInput("song.mp3"), 'got "song.mp3"'],
    [(fft) => fft.setInput(Promise.resolve()), "await"],
    [() => new FFT().seek(1), "AudioBuffer"],
  ])("%s is explained and changes nothing", (call, message) => {
    const fft = listen(noise, 0.5, 32);
    fft.seek(0.5);
    const before = fft.analyze();
    expect(() => call(fft)).toThrow(message);
    expect(fft.analyze()).toEqual(before);
  });
});

it("registerFFT takes a free name, and a taken one only when asked", () => {
  const [bare, withSound] = [class {}, Object.assign(class {}, { FFT: class {} })];
  expect([registerFFT(bare), registerFFT(withSound)]).toEqual([true, false]);
  expect(withSound.FFT).not.toBe(FFT);
  registerFFT(withSound, { replace: true });
  expect([bare.FFT, withSound.FFT]).toEqual([FFT, FFT]);
});
