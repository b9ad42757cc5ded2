import { describe, expect, it } from "vitest";
import { listExamples } from "../src/examples";
import { exampleUrl } from "../src/pages";
import { waitForPicture } from "../src/screenshots";
import { useStudio } from "../src/testing";

const studio = useStudio();
const examples = listExamples();

/** At full speed an animation starves the screenshot, so each frame waits longer than the last. */
function slowDown() {
  const request = requestAnimationFrame;
  let frames = 0;
  window.requestAnimationFrame = (callback) =>
    setTimeout(() => request(callback), Math.min(1000, 30 * frames++));
}

describe("examples", () => {
  for (const example of examples) {
    for (const version of example.p5Versions.length > 0 ? example.p5Versions : [undefined]) {
      it(`${example.id} draws ${version ? `on p5 ${version}` : "without p5"}`, async () => {
        const { page, problems } = await studio.visit(exampleUrl(example, version));
        await page.evaluate(slowDown);
        const picture = await waitForPicture(page).catch((error) => error);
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
