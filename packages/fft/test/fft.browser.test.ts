import { useHarness } from "@p5-atelier/tooling/testing";
import { expect, it } from "vitest";

const harness = useHarness(["--autoplay-policy=no-user-gesture-required"]);
const SCENARIOS = "/packages/fft/test/scenarios.js";
const BUNDLE = "/packages/fft/dist/fft.min.js";
const near = (frequency) => expect.toSatisfy((value) => Math.abs(value - frequency) < 24);

it("analyses tones, sweeps and drums as AnalyserNode hears them, at 44.1 and 48 kHz", async () => {
  const { page, problems } = await harness.open({ p5: false, scripts: [BUNDLE, SCENARIOS] });
  const tones = { bass: 80, lowMid: 250, mid: 1000, highMid: 4000, treble: 10000 };
  for (const rate of [44100, 48000]) {
    for (const [band, frequency] of Object.entries(tones)) {
      const seen = await page.evaluate(`scenarios.tone(${rate}, ${frequency})`);
      expect(seen).toMatchObject({ band, bin: Math.round((frequency * 2048) / rate) });
      expect(Math.abs(seen.centroid - frequency)).toBeLessThan(rate / 2048 / 2);
      expect(seen.amplitude).toBeCloseTo(0.02, 3);
      // Below this, thirds of an octave are narrower than a bin, and neighbours tie.
      if (frequency > 100) expect(seen.octave.ctr / frequency).toBeCloseTo(1, 1);
    }
    for (const bins of [16, 1024]) {
      for (const frame of await page.evaluate(`scenarios.agreement(${rate}, ${bins})`)) {
        expect(frame.loudest).toBeGreaterThan(20);
        expect(frame.spectrum).toBeLessThanOrEqual(1);
        expect(frame.waveform).toBeLessThan(1e-6);
      }
    }
  }
  for (const frameRate of [4, 60]) {
    const times = await page.evaluate(`scenarios.onsets(${frameRate})`);
    const soonAfter = (hit) =>
      expect.toSatisfy((at) => at > hit && at < hit + 1 / frameRate + 0.025);
    expect(times).toEqual([0.3, 0.8, 1.3, 1.8].map(soonAfter));
  }
  expect(problems).toEqual([]);
});

it("explains a suspended context and a missing input, once each", async () => {
  const { page, problems } = await harness.open({ p5: false, scripts: [BUNDLE, SCENARIOS] });
  const seen = await page.evaluate(`(async () => {
    const context = new AudioContext(), tone = new OscillatorNode(context);
    await context.suspend();
    const [idle, fft] = [new FFT(), new FFT()];
    fft.setInput(tone);
    for (const wait of [1100, 1100]) {
      fft.analyze(), fft.waveform(), idle.analyze();
      await pause(wait);
    }
    const states = [idle.state, fft.state];
    await fft.resume();
    tone.start();
    return [...states, fft.state, await pitchOf(fft)];
  })()`);
  expect(seen).toEqual(["no input", "suspended", "running", near(440)]);
  expect(problems).toEqual([
    expect.stringMatching(/suspended.*fft\.resume\(\)/),
    expect.stringContaining("setInput"),
  ]);
});

it.each([1, 2])("is p5.FFT on p5 %i, and hears elements and streams", async (p5) => {
  const { page, problems } = await harness.open({
    p5,
    minified: true,
    scripts: [BUNDLE, SCENARIOS],
  });
  await page.waitForFunction("window.ready", null, { timeout: 60_000 });
  expect(await page.evaluate("scenarios.media()")).toEqual({
    pitches: [1000, 1000, 3000, 1000].map(near),
    state: "no input",
  });
  expect(problems).toEqual([]);
});

it.each([
  ["current", 2, "/packages/fft/node_modules/p5.sound/dist/p5.sound.min.js"],
  ["classic", 1, "/p5/1/addons/p5.sound.min.js"],
])("hears the %s p5.sound's output and sources, and leaves it its name", async (_, p5, sound) => {
  const scripts = [sound, BUNDLE, SCENARIOS];
  const { page, problems } = await harness.open({ p5, minified: true, scripts });
  await page.waitForFunction("window.ready", null, { timeout: 60_000 });
  expect(await page.evaluate("scenarios.beside()")).toEqual({
    pitches: [1000, 3000, 1000, 3000].map(near),
    isOurs: false,
  });
  const replaced = await page.evaluate(`new Promise((resolve) => {
    const script = Object.assign(document.createElement("script"), { src: "${BUNDLE}" });
    script.dataset.replace = "";
    script.onload = () => resolve(p5.FFT === atelierFFT.FFT);
    document.head.append(script);
  })`);
  expect(replaced).toBe(true);
  expect(problems).toEqual([]);
});

it("explains an interrupted context", async () => {
  const { page, problems } = await harness.open({ p5: false, scripts: [BUNDLE, SCENARIOS] });
  await page.evaluate(async () => {
    const context = Object.defineProperty(new AudioContext(), "state", { value: "interrupted" });
    const meter = new atelierFFT.Amplitude();
    meter.setInput(new OscillatorNode(context));
    meter.getLevel();
    await pause(1100);
  });
  expect(problems).toEqual([expect.stringMatching(/^Amplitude: .*interrupted: a call/)]);
});
