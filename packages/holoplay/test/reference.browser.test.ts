// Every view is the sketch's own picture from another place. EVERY=1 runs all of p5's examples.
import { readFileSync } from "node:fs";
import { SAME_CHANCES, useHarness } from "@p5-atelier/tooling/testing";
import { expect, it } from "vitest";

const harness = useHarness([SAME_CHANCES]);
const EVERY = Number(process.env.EVERY ?? 9);
/** In levels of 255, over cells a twentieth of the picture wide. Smoothing edges accounts for about 1. */
const TOLERANCE = 3;

const NEEDS_MORE =
  /load[A-Z](?!ixels)|create(Video|Capture|Slider|Button)|setAttributes|resizeCanvas|webglVersion|\bsave|frameRate|setTimeout|setInterval|p5\.Vector\.random|WEBGPU/;
/** Their side views have no counterpart that p5's `camera` could draw. */
const OWN_CAMERA =
  /[cC]amera|perspective|ortho|frustum|orbitControl\(.+\)|Framebuffer|worldToScreen|screenToWorld/;

function examplesOf(version) {
  const file = new URL(
    `../../../tooling/node_modules/${version === 1 ? "p5-v1" : "p5"}/lib/p5.js`,
    import.meta.url,
  );
  const comments = readFileSync(file, "utf8").match(/\/\*\*[^]*?\*\//g);
  const examples = comments.flatMap((comment) => {
    const text = comment.replace(/\*\/$/, "").replace(/^\s*\* ?/gm, "");
    return version === 1
      ? Array.from(text.matchAll(/<code>([^]*?)<\/code>/g), ([, code]) => code)
      : text
          .split(/^(?=@)/m)
          .filter((part) => part.startsWith("@example"))
          .map((part) => part.slice(8));
  });
  return [...new Set(examples)].filter(
    (code) =>
      /function setup/.test(code) &&
      /createCanvas\(100, 100, WEBGL\)/.test(code) &&
      !NEEDS_MORE.test(code),
  );
}

it.each([1, 2])(
  "keeps the picture of p5 %i's WEBGL examples",
  { timeout: 2_000_000 / EVERY },
  async (p5) => {
    const scripts = ["page", "reference"].map((name) => `/packages/holoplay/test/${name}.js`);
    const { page, problems } = await harness.open({
      p5,
      minified: true,
      bundles: ["holoplay"],
      scripts,
    });
    const [compared, wrong] = [[], []];
    for (const code of examplesOf(p5).filter((_, index) => index % EVERY === 0)) {
      const gaps = await page.evaluate(
        (args) => gapsOf(...args),
        [code, OWN_CAMERA.test(code), TOLERANCE],
      );
      if (gaps) compared.push(gaps.length);
      if (gaps?.some((gap) => !(gap < TOLERANCE)))
        wrong.push([gaps, /describe\(([^]*?)\)/.exec(code)?.[1] ?? code]);
    }
    const sides = compared.filter((count) => count === 2).length;
    console.log(
      `p5 ${p5}: ${compared.length} middle views, ${sides} side views, ${wrong.length} wrong`,
    );
    expect(wrong).toEqual([]);
    expect(sides).toBeGreaterThan(100 / EVERY);
    // A few examples do lie far from the glass.
    expect(problems.filter((problem) => /INVALID|holoplay(?!.*side views)/.test(problem))).toEqual(
      [],
    );
  },
);
