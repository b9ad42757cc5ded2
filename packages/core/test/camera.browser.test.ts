import { useHarness } from "@p5-atelier/tooling/testing";
import { expect, it } from "vitest";

const harness = useHarness();

it.each([1, 2])("finds surfaces, cameras and projections on p5 %i", async (p5) => {
  const { page, problems } = await harness.open({
    p5,
    bundles: ["core"],
    sketch: `new p5((p) => { p.setup = () => {
      const { surfaceOf, cameraOf, matricesOf, projectionOf } = atelierCore;
      const renderer = p.createCanvas(40, 20, p.WEBGL);
      const graphics = p.createGraphics(10, 10, p.WEBGL), buffer = p.createFramebuffer();
      const view = p.createCamera();
      p.setCamera(view);
      const found = [p, renderer, buffer, view].map((each) => surfaceOf(each) === p);
      found.push(surfaceOf(graphics) === graphics, surfaceOf(graphics._renderer) === graphics);
      found.push(cameraOf(p) === view, surfaceOf({}) === undefined);
      buffer.draw(() => found.push(cameraOf(p) === cameraOf(buffer)));
      p.ortho(-4, 4, -2, 2);
      p.translate(3, 0);
      const { model, view: eye, projection } = matricesOf(p);
      window.result = {
        matrices: [model[12], eye[14], projection[0]],
        found,
        scale: projectionOf(p).matrix[0],
        flipped: [p, buffer].map((each) => projectionOf(each).flipped),
      };
    }; });`,
  });
  const result = await (await page.waitForFunction("window.result")).jsonValue();
  expect(result).toEqual({
    found: Array(9).fill(true),
    scale: 0.25,
    flipped: [false, true],
    matrices: [3, -800, 0.25],
  });
  expect(problems).toEqual([]);
});
