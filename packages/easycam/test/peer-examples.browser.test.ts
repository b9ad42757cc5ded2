import { readdirSync, readFileSync } from "node:fs";
import { NO_ANTIALIASING, SAME_CHANCES, useHarness } from "@p5-atelier/tooling/testing";
import { expect, it } from "vitest";

// MultiCanvas starts from a random view, and from some a drag shows only one flat face of its box.
const harness = useHarness([SAME_CHANCES, NO_ANTIALIASING]);
const FOLDER = "node_modules/p5.easycam/examples/";
const directory = new URL(`../${FOLDER}`, import.meta.url);
const names = readdirSync(directory);

/** These need `preload` or 1.x's `p5.Matrix`, which p5 2 does not have. */
const ONLY_ON_1 = ["AnimatedPointLights", "CameraStates", "PerPixelPhong", "RandomBoxes"];

/** This needs one small thing that p5 2.4 took away, and runs once it is put back. */
const REPAIRS_ON_2 = {
  SplitView: `p5.Graphics.prototype.perspective = function (...args) { this._renderer.perspective(...args); }`,
};

/** Collects the cameras, and stops each sketch after a frame, since software WebGL is slow. */
const SPY = `
  const spied = new Set(), { apply } = Dw.EasyCam.prototype;
  Dw.EasyCam.prototype.apply = function (target) {
    spied.add(this);
    this.P5.noLoop();
    apply.call(this, target);
  };`;

/** Serves an example with our bundle in place of the peer's, and returns its URL. */
function serve(name, p5) {
  const read = (file) => readFileSync(new URL(`${name}/${file}`, directory), "utf8");
  const base = `/packages/easycam/${FOLDER}${name}/`;
  const extras = `${SPY}\n${(p5 === 2 && REPAIRS_ON_2[name]) || ""}`;
  const html = read("index.html")
    .replace(/https:[^"]+\/p5(\.min)?\.js/, `/p5/${p5}/p5.min.js`)
    .replace("<head>", `<head><link rel="icon" href="data:,">`)
    .replace(
      `../../p5.easycam.js"></script>`,
      `/packages/easycam/dist/easycam.min.js"></script><script>${extras}</script>`,
    );
  harness.server.files.set(`${base}index.html`, html);
  if (name === "CameraStates") {
    // Its font is on a CDN, but another lies beside it.
    const source = read(`${name}.js`).replace(/https:[^']+\.ttf/, "inconsolata.woff");
    harness.server.files.set(`${base}${name}.js`, source);
  }
  return `${harness.server.origin}${base}index.html`;
}

/** The first camera's rotation and its canvas, before and after a drag. */
async function dragAndLook(page) {
  await page.addStyleTag({
    content: "* { pointer-events: none } .p5Canvas { pointer-events: auto }",
  });
  await page.waitForFunction("spied.size > 0");

  const look = () =>
    page.evaluate(`(async () => {
      const [cam] = spied;
      cam.update(5000);
      await cam.P5.redraw();
      return { rotation: cam.getRotation(), picture: cam.P5.drawingContext.canvas.toDataURL() };
    })()`);
  const before = await look();
  const corner = await page.locator(".p5Canvas").first().boundingBox();
  await page.mouse.move(corner.x + 50, 30);
  await page.mouse.down();
  await page.mouse.move(corner.x + 110, 45);
  await page.mouse.up();
  return [before, await look()];
}

it.each([1, 2])("runs p5.easycam's examples on p5 %i", { timeout: 600_000 }, async (p5) => {
  // One tab for all of them, because starting a new one takes longer than most examples do.
  const viewport = { width: 480, height: 100 };
  const { page, problems } = await harness.open({ p5: false, context: { viewport } });
  const chosen = names.filter((name) => p5 === 1 || !ONLY_ON_1.includes(name));
  expect(chosen).toHaveLength(p5 === 1 ? 12 : 8);
  for (const name of chosen) {
    await page.goto(serve(name, p5), { timeout: 120_000 });
    const [before, after] = await dragAndLook(page);
    expect(problems, name).toEqual([]);
    expect(after.rotation, name).not.toEqual(before.rotation);
    expect(after.picture !== before.picture, `${name} shows the drag`).toBe(true);
  }
});
