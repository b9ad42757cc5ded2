import { describe, expect, it } from "vitest";
import { listExamples } from "../src/examples";
import { exampleUrl } from "../src/pages";
import { hasPicture, waitForPicture } from "../src/screenshots";
import { NO_ANTIALIASING, SAME_CHANCES, useOneTab } from "../src/testing";

/** Every screenshot, and every sketch that fills the window, costs time by the pixel. */
const VIEWPORT = { width: 720, height: 480 };
const examples = listExamples();
const { harness, tab } = useOneTab([SAME_CHANCES, NO_ANTIALIASING], { viewport: VIEWPORT });

describe("examples", () => {
  for (const example of examples) {
    for (const version of example.p5Versions.length > 0 ? example.p5Versions : [undefined]) {
      it(`${example.id} draws ${version ? `on p5 ${version}` : "without p5"}`, async () => {
        const { page, problems } = tab;
        await page.goto(harness.server.origin + exampleUrl(example, version), { timeout: 120_000 });
        const onBlank = () => page.evaluate("allowMoreFrames()");
        const failure = await waitForPicture(page, onBlank).catch((error) => error);
        expect(problems).toEqual([]);
        expect(failure).toBeUndefined();
      });
    }
  }
});

describe("judging a picture", () => {
  const colorful = "background: linear-gradient(90deg, red, blue)";
  const paintStripes = (canvas) => {
    const context = canvas.getContext("2d");
    for (let x = 0; x < 40; x++) {
      context.fillStyle = `hsl(${9 * x} 80% 50%)`;
      context.fillRect(x, 0, 1, 20);
    }
  };

  it("looks at the sketch's canvas, and not at a button or panel over it", async () => {
    const { page } = tab;
    await page.setContent(`<body style="${colorful}"><canvas id="sketch"></canvas>
      <button style="position: fixed; left: 20px; top: 20px; ${colorful}">Save</button>
      <canvas id="panel" width="40" height="20" style="position: fixed; left: 90px"></canvas>`);
    await page.locator("#panel").evaluate(paintStripes);
    expect(await hasPicture(page)).toBe(false);
    await page.locator("#sketch").evaluate(paintStripes);
    expect(await hasPicture(page)).toBe(true);
  });
});

describe("server", () => {
  it("answers 404 for a file that it does not serve", async () => {
    const response = await fetch(`${harness.server.origin}/package.json`);
    expect(response.status).toBe(404);
  });
});
