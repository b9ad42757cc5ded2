// These run under the browser's real autoplay rule, with its made-up microphone.
import { useHarness } from "@p5-atelier/tooling/testing";
import fc from "fast-check";
import { expect, it } from "vitest";

const harness = useHarness([
  "--autoplay-policy=document-user-activation-required",
  "--use-fake-device-for-media-stream",
  "--use-fake-ui-for-media-stream",
]);
const SCENARIOS = "/packages/fft/test/scenarios.js";
const BUNDLE = "/packages/fft/dist/fft.min.js";
const CURRENT = "/packages/fft/node_modules/p5.sound/dist/p5.sound.min.js";
const CLASSIC = "/p5/1/addons/p5.sound.min.js";
const PAGES = [
  ["no p5.sound", 2, []],
  ["the current p5.sound", 2, [CURRENT]],
  ["the classic p5.sound", 1, [CLASSIC]],
];
const REPLACE = "atelierFFT.registerFFT(p5, { replace: true });";

/** Evaluating anything counts as a gesture, so the sketch says in the console when it is ready. */
async function open(p5, sound, sketch) {
  const scripts = [...sound, BUNDLE, SCENARIOS];
  const announce = `setInterval(() => window.ready && console.info("ready"), 50);`;
  const opened = await harness.open({
    p5,
    minified: true,
    scripts,
    sketch: REPLACE + announce + sketch,
  });
  await opened.page.waitForEvent("console", (message) => message.text() === "ready");
  return opened;
}

it.each(PAGES)("plays the README's song after a click, beside %s", async (_, p5, sound) => {
  const { page } = await open(
    p5,
    sound,
    `
    function setup() {
      createCanvas(200, 200);
      song = createAudio(toneUrl());
      song.elt.loop = true;
      fft = new p5.FFT();
      fft.setInput(song);
      [before, ready] = [fft.state, true];
    }
    function mousePressed() { song.play(); }`,
  );
  await page.mouse.click(50, 50);
  await page.waitForFunction("fft.analyze() && fft.getEnergy(1000) > 100");
  expect(await page.evaluate("[before, fft.state]")).toEqual(["suspended", "running"]);
});

it.each(PAGES.slice(0, 2))("has a microphone level beside %s", async (_, p5, sound) => {
  const { page, problems } = await open(
    p5,
    sound,
    `
    function setup() {
      mic = new p5.AudioIn();
      ready = true;
    }
    function mousePressed() { mic.start(); }`,
  );
  expect(await page.evaluate("mic.getLevel()")).toBe(0);
  await page.mouse.click(50, 50);
  await page.waitForFunction("mic.getLevel(0.99) > 0.01");
  await page.evaluate("mic.stop()");
  await page.waitForFunction("mic.getLevel() < 0.0001");
  expect(problems.filter((problem) => !/AudioContext/.test(problem))).toEqual([]);
});

it("says what to edit in an old tutorial on p5 2", async () => {
  const { problems } = await open(
    2,
    [CURRENT],
    `
    function preload() { song = loadSound("song.wav"); }
    async function setup() {
      (await loadSound(toneUrl())).loop();
      await pause(700);
      ready = true;
    }`,
  );
  expect(problems.filter((problem) => problem.startsWith("FFT"))).toEqual([
    expect.stringContaining("await loadSound"),
    expect.stringContaining("Call play()"),
  ]);
});

it("finds the peaks and levels that the classic p5.sound does, and has its members", async () => {
  const { page } = await open(1, [CLASSIC], "");
  const levels = fc.array(fc.oneof(fc.nat(90), fc.nat(255)), { minLength: 200, maxLength: 200 });
  for (const [index, series] of fc.sample(levels, 12).entries()) {
    const [ours, theirs] = await page.evaluate(
      ([series, args]) =>
        [atelierFFT.PeakDetect, p5.PeakDetect].map((Detector) => {
          const [detector, log] = [new Detector(...args), []];
          detector.onPeak((...heard) => log.push(heard), "value");
          for (const level of series) {
            detector.update({ getEnergy: (...range) => (log.push(range), level) });
            log.push([detector.isDetected, detector.cutoff, detector.penergy]);
          }
          return log;
        }),
      [series, index % 2 ? [] : [20, 100, index / 20, index]],
    );
    expect(ours).toEqual(theirs);
  }

  const seen = await page.evaluate(async () => {
    await userStartAudio();
    // A whole number of waves in a block, so that every block has the same level.
    const tone = new p5.Oscillator(getAudioContext().sampleRate / 32);
    tone.amp(0.5);
    tone.pan(-0.5);
    tone.start();
    const meters = [new atelierFFT.Amplitude(), new p5.Amplitude()];
    const fft = new p5.FFT(0);
    while (meters[1].getLevel() < 0.2) await pause(50);
    await pause(300);
    fft.analyser.minDecibels = -80;
    fft.analyser.maxDecibels = 0;
    fft.bass = [tone.getFreq(), tone.getFreq()];
    const [spectrum, bytes] = [fft.analyze(tone), new Uint8Array(1024)];
    fft.analyser.getByteFrequencyData(bytes);
    return {
      levels: meters.map((meter) => [undefined, 0, 1].map((channel) => meter.getLevel(channel))),
      peaks: [spectrum[64], fft.freqDomain[64], fft.getEnergy("bass"), bytes[64]],
    };
  });
  expect(seen.levels[0]).toEqual(seen.levels[1].map((level) => expect.closeTo(level, 2)));
  expect(seen.peaks).toEqual(Array(4).fill(seen.peaks[3]));
  expect(seen.peaks[3]).toSatisfy((level) => level > 100 && level < 255);
});
