import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";
import { frames, openSketch } from "./support/sketches";

const harness = useHarness(["--use-fake-device-for-media-stream"]);

/** A camera that is red on its left and blue on its right, with a white square in the middle. */
const MOCK_CAMERA = `
  const streams = [];
  navigator.mediaDevices.getUserMedia = async () => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 320, height: 240 });
    const context = canvas.getContext("2d");
    setInterval(() => {
      for (const [color, ...box] of [["red", 0, 0, 160, 240], ["blue", 160, 0, 160, 240], ["white", 140, 100, 40, 40]]) {
        context.fillStyle = color;
        context.fillRect(...box);
      }
    }, 30);
    streams.push(canvas.captureStream());
    return streams.at(-1);
  };`;

describe.each([2, 1])("on p5 %i", (p5) => {
  it("starts the webcam when it is first used, mirrors it undistorted, and stops it", async () => {
    const { page, problems } = await openSketch(
      harness,
      `${MOCK_CAMERA}
       window.zine = { pageSize: [360, 480] };
       let isWanted = false;
       function setup() {}
       function draw() { if (isWanted) { cover.selfieBackground(); back.selfieBackground(0, 255, 0); } }
       const bits = (page, x, y) => page.get(x, y).slice(0, 3).map((level) => Math.round(level / 255)).join("");`,
      { p5 },
    );
    await frames(page);
    expect(await page.evaluate("streams.length")).toBe(0);
    await page.evaluate("isWanted = true");
    await page.waitForFunction(`bits(cover, 180, 240) === "111"`);
    // Doubled to cover the page, the square reaches 40 units each way.
    expect(
      await page.evaluate(
        "[[134, 240], [146, 240], [226, 240], [170, 194], [170, 206]].map((at) => bits(cover, ...at))",
      ),
    ).toEqual(["001", "111", "100", "001", "111"]);
    expect(await page.evaluate("[bits(back, 180, 240), selfie.width, streams.length]")).toEqual([
      "010",
      320,
      1,
    ]);
    expect(await page.locator("video:visible").count()).toBe(0);
    await page.evaluate("remove()");
    expect(
      await page.evaluate(
        `[streams[0].getTracks()[0].readyState, document.querySelectorAll("video").length]`,
      ),
    ).toEqual(["ended", 0]);
    expect(problems).toEqual([]);
  });

  it("asks at once with cam: true, and carries on when the browser refuses", async () => {
    const { page, problems } = await openSketch(
      harness,
      `window.zine = { cam: true, pageSize: [100, 150] };
       let isWanted = false;
       function setup() {}
       function draw() {
         if (isWanted) { cover.selfieBackground(); cover.image(selfie, 0, 0); cover.fullPage(selfie); cover.rightCamera(); }
       }`,
      { p5, minified: true, context: { permissions: [] } },
    );
    await page.getByText("The zine carries on without the camera").waitFor();
    await page.evaluate("isWanted = true");
    await frames(page, 2);
    expect(
      await page.evaluate(
        "getZine().pdf().then((bytes) => String.fromCharCode(...bytes.slice(0, 4)))",
      ),
    ).toBe("%PDF");
    expect(problems).toEqual([]);
  });

  it("fetches a web font only when it is named, and then draws a stopped sketch again", async () => {
    const face = 'local("Liberation Mono"), local("DejaVu Sans Mono"), local("Courier New")';
    for (const family of ["Bebas Neue", "Ultra"]) {
      const css = `@font-face { font-family: "${family}"; src: ${face} }`;
      harness.server.files.set(`/fonts/${family.replace(" ", "+")}.css`, css);
    }
    const { page } = await openSketch(
      harness,
      `window.zine = { webFonts: "/fonts/{family}.css", pageSize: [100, 150] };
       let font = "Gill Sans Ultra Bold", isMono;
       const monospaced = (page) => new Set(["iii", "WWW"].map((text) => page.drawingContext.measureText(text).width)).size === 1;
       function setup() {}
       function draw() { cover.textSet(font); isMono = monospaced(cover); noLoop(); }`,
      { p5, minified: true },
    );
    const fetched = () =>
      page.evaluate(() =>
        [...document.querySelectorAll("link[rel=stylesheet]")].map((link) =>
          link.getAttribute("href"),
        ),
      );
    expect([await fetched(), await page.evaluate("isMono")]).toEqual([[], false]);
    await page.evaluate(`font = "Bebas Neue"; redraw()`);
    await page.waitForFunction("isMono");
    expect(await fetched()).toEqual(["/fonts/Bebas+Neue.css"]);

    await page.evaluate(`void textFont("Faster One")`);
    await page.getByText("The font Faster One did not load").waitFor();

    const painted = await page.evaluate(`(async () => {
      getZine().remove();
      const drawPage = (page, number) => { page.textFont("Ultra"); seen[number - 1] = monospaced(page); };
      const seen = [];
      await createZine({ ...window.zine, preview: "none", resolution: 20, drawPage }).pdf();
      return seen;
    })()`);
    expect(painted, "an export waits for its font").toEqual(Array(8).fill(true));
    await page.evaluate("remove()");
    expect(await fetched()).toEqual([]);
  });
});

it("plays Chromium's own test camera once it is allowed", async () => {
  const sketch = `window.zine = { pageSize: [100, 150] }; function setup() {} function draw() { cover.image(selfie, 0, 0); }`;
  const { page, problems } = await openSketch(harness, sketch, {
    minified: true,
    context: { permissions: ["camera"] },
  });
  await page.waitForFunction("cover.get(5, 100)[1] > 50");
  expect(problems).toEqual([]);
});
