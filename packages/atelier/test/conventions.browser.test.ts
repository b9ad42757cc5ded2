// Whoever knows one package can guess the next.
import { useHarness } from "@p5-atelier/tooling/testing";
import { expect, it } from "vitest";
import { run } from "./joining";

const harness = useHarness();
const HOLOGRAM = 'device: "portrait", views: 4, resolution: 0.05';
const inSetup = (body) =>
  run(harness, `function setup() { createCanvas(40, 40, WEBGL); ${body} }`, { minified: true });

it("a misspelt option gets a suggestion in every package", async () => {
  const warns = {
    continuous: "brush.hatch(5, 0, { continous: true })",
    tooth: "brush.paper({ toth: 1 })",
    margin: 'brush.toSVG(brush.record(), { margn: "1cm" })',
    amount: "createHarmoniousPalette({ amuont: 3 })",
    vertical: 'createPalette("000000").draw({ verticle: true })',
    title: 'createZine({ titel: "Hi", resolution: 20 })',
    distance: "createEasyCam({ distanse: 100 })",
    preview: `holoplay.hologram({ ${HOLOGRAM}, preveiw: "still" })`,
    roundToPrecision: 'VectorArray.computeNormals([], [], [], "flat", { roundToPrecison: 2 })',
  };
  const throws = {
    headless: "createPerf({ hedless: true })",
    depth: "createPingPong({ dpeth: true })",
    band: 'new p5.FFT().isOnset({ bnad: "bass" })',
  };
  const calls = Object.values({ ...warns, ...throws }).map((call) => `() => ${call}`);
  const { result, problems } = await inSetup(
    `window.result = [${calls}].map(messageOf).filter(Boolean);`,
  );
  const suggestionsIn = (messages) =>
    messages.map((it) => /Did you mean "(\w+)"/.exec(it)?.[1] ?? it);
  expect(suggestionsIn(problems)).toEqual(Object.keys(warns));
  expect(suggestionsIn(result)).toEqual(Object.keys(throws));
});

it("everything ends with dispose(), which may be repeated", async () => {
  const makers = [
    "brush.paintOn(drawingContext.canvas)",
    "brush.record()",
    "createZine({ resolution: 20 })",
    "createEasyCam()",
    `holoplay.hologram({ ${HOLOGRAM} })`,
    "createPerf()",
    "new p5.FFT()",
    "createPingPong()",
  ];
  const { result, problems } = await inSetup(`
    const elements = () => document.body.querySelectorAll("*").length;
    const before = elements();
    for (const make of [${makers.map((maker) => `() => ${maker}`)}]) {
      const made = make();
      made.dispose();
      made.dispose();
    }
    window.result = elements() - before;`);
  expect([result, problems]).toEqual([0, []]);
});

it("the brush and zine read the same paper sizes", async () => {
  const { result } = await inSetup(`
    window.result = ["A1", "B5 landscape", "US Letter", "8 1/2 x 14 in"].map((size) => {
      const [, width, height] = /width="(.*?)mm" height="(.*?)mm"/.exec(brush.toSVG(brush.record(), { size }).svg);
      const { cover } = createZine({ pageSize: size, resolution: 10, preview: "none" });
      return [width / height, cover.width / cover.height].map((shape) => shape.toFixed(2));
    });`);
  expect(result).toEqual(["0.71", "1.42", "0.77", "0.61"].map((shape) => [shape, shape]));
});
