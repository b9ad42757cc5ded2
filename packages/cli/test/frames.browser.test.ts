import { readdirSync } from "node:fs";
import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";
import { pixelAt, useFolder } from "./command";

const harness = useHarness();
const { write, read, picture, render, path } = useFolder();

describe("frames", () => {
  it.each(["2", "1"])(
    "on p5 %s are each a step of every clock, however slow the sketch",
    async (p5) => {
      write({
        "sketch.js": `let ticks = 0, date, clock;
        function setup() { createCanvas(8, 8); frameRate(5); setInterval(() => ticks++, 80); date = new Date(); clock = performance.now(); }
        function draw() {
          background(40 * frameCount);
          console.log(frameCount, millis(), deltaTime, Date.now() - date, performance.now() - clock, ticks, year());
        }`,
      });
      const said = await render(
        `sketch.js --p5 ${p5} --frames 3 --fps 25 --date 2031-05-05 -o frames/a.png`,
      );
      expect(said.split("\n").filter((line) => line.endsWith("2031"))).toEqual([
        "1 40 40 40 40 0 2031",
        "2 80 40 80 80 1 2031",
        "3 120 40 120 120 1 2031",
      ]);
      const names = readdirSync(path("frames"));
      expect(names).toEqual(["a-0001.png", "a-0002.png", "a-0003.png"]);
      expect(names.map((name) => pixelAt(picture(`frames/${name}`), 4, 4)[0])).toEqual([
        40, 80, 120,
      ]);
    },
  );

  it("go on to where a sketch stops, after a setup that waits", async () => {
    write({
      "sketch.js": `async function setup() { createCanvas(8, 8); await new Promise((resolve) => setTimeout(resolve, 50)); }
        function draw() { background(frameCount); if (frameCount === 17) noLoop(); }`,
    });
    await render("sketch.js -o last.png");
    await render("sketch.js --frame 5 -o fifth.png");
    expect(["last.png", "fifth.png"].map((name) => pixelAt(picture(name), 4, 4)[0])).toEqual([
      17, 5,
    ]);
  });

  it.each(["mp4", "webm"])(
    "make an %s that a browser plays, with each in its place",
    async (format) => {
      write({
        "sketch.js":
          "function setup() { createCanvas(101, 60); } function draw() { background(20 * frameCount); }",
      });
      await render(`sketch.js --frames 10 --fps 5 -o film.${format}`);
      const { page } = await harness.open({ p5: false });
      const { facts, levels } = await page.evaluate(
        async (bytes) => {
          const video = Object.assign(document.createElement("video"), {
            src: URL.createObjectURL(new Blob([Uint8Array.from(bytes)])),
          });
          await new Promise((resolve, reject) =>
            Object.assign(video, { onloadeddata: resolve, onerror: reject }),
          );
          const context = new OffscreenCanvas(1, 1).getContext("2d");
          const levels = [];
          for (let frame = 0; frame < 10; frame++) {
            // "seeked" can come before the new picture does.
            await new Promise((resolve) => {
              const check = (_now, { mediaTime }) =>
                Math.round(mediaTime * 5) === frame
                  ? resolve()
                  : video.requestVideoFrameCallback(check);
              video.requestVideoFrameCallback(check);
              video.currentTime = (frame + 0.5) / 5;
            });
            context.drawImage(video, -50, -30);
            levels.push(Math.round(context.getImageData(0, 0, 1, 1).data[0] / 20));
          }
          return { facts: [video.duration, video.videoWidth, video.videoHeight], levels };
        },
        [...read(`film.${format}`)],
      );
      expect([facts, levels]).toEqual([
        [2, 102, 60],
        [1, 2, 3, 4, 5, 6, 7, 8, 9, 10],
      ]);
    },
  );
});
