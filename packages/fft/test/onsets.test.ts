import { createRandom } from "@p5-atelier/core";
import { describe, expect, it } from "vitest";
import { audio, listen, sine } from "./signals";

const random = createRandom(2);
const hiss = (amplitude) => () => random.uniform(-amplitude, amplitude);
const hits = (starts, sound, decay) => (time) => {
  const age = time - (starts.findLast((start) => start <= time) ?? Infinity);
  return age >= 0 ? sound(age) * Math.min(1, age / 0.004) * Math.exp(-decay * age) : 0;
};

function expectTimes(found, expected) {
  expect(found).toHaveLength(expected.length);
  found.forEach((time, index) => expect(Math.abs(time - expected[index])).toBeLessThan(0.025));
}

describe.each([44100, 48000])("at %i Hz", (rate) => {
  const kicks = [0, 0.5, 1.03, 1.5];
  const hats = [0.25, 0.75, 0.875, 1.8];
  const [kick, hat] = [hits(kicks, sine(60, 0.6), 14), hits(hats, hiss(0.08), 40)];
  const drums = audio(2, rate, (time) => kick(time) + hat(time));
  const all = [...kicks, ...hats].sort();

  it("finds each drum hit within 25 ms, and the kicks alone in the bass", () => {
    expectTimes(listen(drums).getOnsets(), all);
    expectTimes(listen(drums).getOnsets("bass"), kicks);
    expectTimes(listen(drums).getOnsets({ gapSeconds: 0.45 }), kicks);
  });

  it.each([12, 60])("reports each in exactly one frame at %i frames a second", (frameRate) => {
    const fft = listen(drums);
    const frames = Array.from({ length: 2 * frameRate }, (_, frame) => frame).filter((frame) => {
      fft.seek(frame / frameRate, frameRate);
      return fft.isOnset();
    });
    expect(frames).toEqual(fft.getOnsets().map((time) => Math.ceil(time * frameRate)));
  });

  it("finds notes over a held chord", () => {
    const note = hits([0.6, 1.3], sine(880, 0.3), 9);
    const chord = (time) => sine(110, 0.2)(time) + sine(165, 0.2)(time) + sine(277, 0.1)(time);
    const music = audio(2, rate, (time) => chord(time) + note(time));
    expectTimes(listen(music).getOnsets(), [0, 0.6, 1.3]);
  });

  it("hears only the start of steady noise or vibrato, and nothing in silence", () => {
    const vibrato = (time) => 0.4 * Math.sin(2 * Math.PI * 440 * time + sine(6, 3)(time));
    for (const sound of [hiss(0.5), vibrato]) {
      expectTimes(listen(audio(3, rate, sound)).getOnsets(), [0]);
    }
    expect(listen(audio(1, rate, () => 0)).getOnsets({ sensitivity: 1 })).toEqual([]);
  });

  it("finds faint hits only when more sensitive", () => {
    const faint = listen(audio(1, rate, hits([0.5], hiss(0.002), 30)));
    expect(faint.getOnsets({ sensitivity: 0 })).toEqual([]);
    expectTimes(faint.getOnsets({ sensitivity: 1 }), [0.5]);
  });
});
