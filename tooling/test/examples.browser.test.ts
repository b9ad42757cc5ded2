import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { listExamples } from "../src/examples";
import { exampleUrl } from "../src/pages";
import { waitForPicture } from "../src/screenshots";
import { openStudio } from "../src/studio";
import { NO_ANTIALIASING, SAME_CHANCES, TEST_FLAGS } from "../src/testing";

/** Every screenshot, and every sketch that fills the window, costs time by the pixel. */
const VIEWPORT = { width: 720, height: 480 };
const examples = listExamples();
let studio, page, problems;

beforeAll(async () => {
  studio = await openStudio([...TEST_FLAGS, SAME_CHANCES, NO_ANTIALIASING]);
  // One tab for all of them, because starting a new one takes longer than many examples do.
  ({ page, problems } = await studio.open({ p5: false, context: { viewport: VIEWPORT } }));
});

afterEach(async () => {
  if (page.url().startsWith("http")) await page.evaluate("localStorage.clear()");
  await page.goto("about:blank");
  problems.length = 0;
});

afterAll(() => studio.close());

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
        await page.goto(studio.server.origin + exampleUrl(example, version), { timeout: 120_000 });
        await page.evaluate(rationFrames);
        const onBlank = () => page.evaluate("allowMoreFrames()");
        const picture = await waitForPicture(page, onBlank).catch((error) => error);
        expect(problems).toEqual([]);
        expect(picture).toBeInstanceOf(Buffer);
      });
    }
  }
});

describe("server", () => {
  it("answers 404 for a file that it does not serve", async () => {
    const response = await fetch(`${studio.server.origin}/package.json`);
    expect(response.status).toBe(404);
  });
});
