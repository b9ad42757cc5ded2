// p5.brush itself is the reference here, run as a black box.
import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";
import { gapBetween } from "./paper";

const harness = useHarness();
const PEER = "/packages/brush/node_modules/p5.brush/dist/p5.brush.js";
const OUR_OWN = ["boil", "ellipse", "noSteady", "steady"];

function probe() {
  createCanvas(400, 400, WEBGL);
  angleMode(DEGREES);
  randomSeed(3);
  background(255);
  const round = (values) => values.map((value) => Math.round(value * 100) / 100 + 0);

  const plot = new brush.Plot("curve");
  plot.addSegment(-10, 50, 1);
  plot.addSegment(80, 30, 2);
  plot.endPlot(170, 0.5);
  const along = [0, 25, 50, 65, 80].flatMap((distance) => [
    plot.angle(distance),
    plot.pressure(distance),
  ]);
  const triangle = new brush.Polygon([
    [0, 0],
    [100, 0],
    [0, 80],
  ]);
  const crossings = triangle.intersect({ point1: { x: 0, y: 20 }, point2: { x: 1, y: 20 } });
  brush.addField(
    "slope",
    (_, grid) => (grid.forEach((column, index) => column.fill(index / 4)), grid),
  );
  brush.field("slope");
  const position = new brush.Position(101, 51);
  const angle = position.angle();
  position.moveTo(30, 100, 1);
  brush.noField();
  const facts = {
    plot: [plot.length, plot.segments, plot.angles, plot.pres, round(along)],
    crossings: round(crossings.flatMap(({ x, y }) => [x, y])),
    sides: triangle.sides,
    position: [angle, Math.round(position.x), Math.round(position.y), position.plotted],
    fields: brush.listFields().sort(),
  };

  // One row for each brush, then hatching, and a row of fills.
  translate(-200, -200);
  brush.scaleBrushes(2);
  brush
    .box()
    .slice(0, 11)
    .forEach((name, row) => {
      brush.set(name, "#002185", name === "spray" ? 0.7 : 1.2);
      for (let x = 0; x < 400; x += 40) brush.line(x, row * 25 + 12, x + 38, row * 25 + 13);
    });
  brush.noStroke();
  brush.hatchStyle("HB", "#002185");
  brush.hatch(4, 30);
  brush.rect(5, 278, 390, 19);
  brush.noHatch();
  brush.fill("#002185", 150);
  brush.fillTexture(0.3, 0.5);
  for (let x = 5; x < 400; x += 80) brush.rect(x, 315, 70, 70);

  window.measure = () => {
    loadPixels();
    const ink = Array(13).fill(0);
    pixels.forEach(
      (level, index) => (ink[Math.min(12, Math.floor(index / 1600 / 25))] += 255 - level),
    );
    return { facts, ink, names: Object.keys(brush) };
  };
}

async function measure(options) {
  const { page, problems } = await harness.open({
    ...options,
    minified: true,
    sketch: `var setup = ${probe}; function draw() {}`,
  });
  await page.waitForFunction("window.measure && frameCount > 0");
  expect(problems).toEqual([]);
  return page.evaluate("measure()");
}

describe("beside p5.brush", () => {
  it("has its exports, its classes' answers, and its amount of ink to within 25%", async () => {
    const peer = await measure({ scripts: [PEER] });
    const ours = await measure({ bundles: ["brush"] });
    expect(peer.names).toHaveLength(50);
    expect(ours.names.toSorted()).toEqual(
      [...peer.names, ...OUR_OWN, "registerBrush", "render"].sort(),
    );
    expect(ours.facts).toEqual(peer.facts);
    const shares = ours.ink.map((ink, row) => ink / peer.ink[row]);
    expect(gapBetween(shares, Array(13).fill(1)), shares.join(" ")).toBeLessThan(0.25);
  });

  it("has the exports of its standalone build", async () => {
    const { page } = await harness.open({ p5: false, bundles: ["brush/brush-standalone.min.js"] });
    const names = `import("${PEER.replace("p5.brush.js", "brush.esm.js")}").then(Object.keys)`;
    expect((await page.evaluate("Object.keys(brush)")).sort()).toEqual(
      [...(await page.evaluate(names)), ...OUR_OWN].sort(),
    );
  });
});
