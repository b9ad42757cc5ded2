import { useHarness } from "@p5-atelier/tooling/testing";
import { expect, it } from "vitest";

const harness = useHarness();
const scripts = ["/packages/holoplay/test/page.js"];

/** Strokes, textures and clips in place of plain squares. Source text, so that Vitest leaves `import` alone. */
const tryPackage = (load) => `(async () => {
  window.holoplay = await (${load})();
  let image;
  const { hologram } = await run("sketchWebgl", {
    setup(p) {
      image = p.createGraphics(4, 4);
      image.background(0, 255, 0);
    },
    draw(p) {
      p.background(0);
      p.stroke(255, 0, 0);
      p.strokeWeight(4);
      p.line(0, -50, -100, 0, -30, -100);
      p.noStroke();
      p.push();
      p.texture(image);
      p.plane(12);
      p.pop();
      p.translate(0, 40, 100);
      p.push();
      p.clip(() => p.plane(12));
      p.fill(0, 0, 255);
      p.rect(-10, -10, 60, 20);
      p.pop();
    },
  });
  return [typeof window.p5, ...(await spotsOf(hologram))[0].map(({ x }) => x)];
})()`;

// View 0's eye is 200 to the left, 800 away.
const shifts = [-200 / 9, 0, 200 / 7].map((shift) =>
  expect.toSatisfy((x) => Math.abs(x - shift) < 1),
);

it("imports p5 2 for itself, as a module", async () => {
  const imports = {
    p5: "/p5/2/p5.esm.min.js",
    "@p5-atelier/core": "/packages/core/dist/index.js",
    "simplex-noise": "/packages/core/node_modules/simplex-noise/dist/esm/simplex-noise.js",
  };
  // p5 2 parses the last script on the page as the sketch, so that must not be the import map.
  const body = `<script type="importmap">${JSON.stringify({ imports })}</script><script>;</script>`;
  const { page, problems } = await harness.open({ p5: false, scripts, body });
  const result = await page.evaluate(
    tryPackage('() => import("/packages/holoplay/dist/index.js")'),
  );
  expect([result, problems]).toEqual([["undefined", ...shifts], []]);
});

it("requires p5 1.11 for itself, from CommonJS", async () => {
  const { page, problems } = await harness.open({
    p5: 1,
    minified: true,
    bundles: ["core"],
    scripts,
  });
  const load = `async () => {
    const modules = { p5, "@p5-atelier/core": atelierCore }, exports = {};
    window.p5 = undefined;
    const source = await (await fetch("/packages/holoplay/dist/index.cjs")).text();
    new Function("require", "exports", source)((name) => modules[name], exports);
    return exports;
  }`;
  expect([await page.evaluate(tryPackage(load)), problems]).toEqual([["undefined", ...shifts], []]);
});
