import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { listExamples } from "../src/examples";
import { exampleUrl } from "../src/pages";
import { hasPicture, waitForPicture } from "../src/screenshots";
import { openHarness } from "../src/harness";
import { NO_ANTIALIASING, SAME_CHANCES, TEST_FLAGS } from "../src/testing";

/** Every screenshot, and every sketch that fills the window, costs time by the pixel. */
const VIEWPORT = { width: 720, height: 480 };
const examples = listExamples();
let harness, page, problems;

beforeAll(async () => {
  harness = await openHarness([...TEST_FLAGS, SAME_CHANCES, NO_ANTIALIASING]);
  // One tab for all of them, because starting a new one takes longer than many examples do.
  ({ page, problems } = await harness.open({ p5: false, context: { viewport: VIEWPORT } }));
});

afterEach(async () => {
  if (page.url().startsWith("http")) await page.evaluate("localStorage.clear()");
  await page.goto("about:blank");
  problems.length = 0;
});

afterAll(() => harness.close());

/** In software WebGL a free-running animation starves the screenshot, so frames are rationed. */
function rationFrames() {
  const request = requestAnimationFrame;
  const held = [];
  let [framesLeft, lastTime] = [2, 0];
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      if (time !== lastTime) framesLeft--;
      lastTime = time;
      if (framesLeft < 0) held.push(callback);
      else callback(time);
    });
  window.allowMoreFrames = () => {
    framesLeft = 6;
    held.splice(0).forEach((callback) => requestAnimationFrame(callback));
  };
}

describe("examples", () => {
  for (const example of examples) {
    for (const version of example.p5Versions.length > 0 ? example.p5Versions : [undefined]) {
      it(`${example.id} draws ${version ? `on p5 ${version}` : "without p5"}`, async () => {
        await page.goto(harness.server.origin + exampleUrl(example, version), { timeout: 120_000 });
        await page.evaluate(rationFrames);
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
