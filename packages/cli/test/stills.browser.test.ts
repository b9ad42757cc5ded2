import { execFileSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { lacks } from "@p5-atelier/tooling";
import { useHarness } from "@p5-atelier/tooling/testing";
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";
import { gapBetween, greysInRow, pixelAt, useFolder } from "./command";

const harness = useHarness();
const { write, read, picture, render, path, run } = useFolder();

const MIXED = `function setup() {
  createCanvas(210, 297);
  background("ivory");
  for (let count = 0; count < 12; count++) {
    fill(random(255), 255 * noise(count), 255 * Math.random());
    circle(200 * Math.random(), random(280), 50);
  }
  brush.set("marker", "navy", 3);
  brush.line(10, random(280), 190, random(280));
  textSize(30);
  text("Tide", 20, 50);
}`;
const disc = (before = "", after = "", renderer = "P2D") => `function setup() {
  createCanvas(100, 100, ${renderer});
  let pen = window;
  ${before}
  background(255);
  pen.noStroke();
  pen.fill(0);
  pen.circle(${renderer === "P2D" ? "50, 50" : "0, 0"}, 61);
  ${after}
}`;

describe("a picture", () => {
  it.each(["2", "1"])("on p5 %s has the pixels that a browser shows for that seed", async (p5) => {
    const sketch =
      "function setup() { createCanvas(80, 60); /**/ background(255 * noise(3), random(255), 0); circle(random(80), 30, 30); window.isDone = true; }";
    write({ "a sketch.js": sketch });
    await render(["a sketch.js", "--seed", "3", "--p5", p5, "--out", "out dir/a picture.png"]);
    const { page } = await harness.open({
      p5: Number(p5),
      sketch: sketch.replace("/**/", "randomSeed(3); noiseSeed(3);"),
    });
    await page.waitForFunction("window.isDone");
    const shown = PNG.sync.read(await page.locator("canvas").screenshot());
    expect(picture("out dir/a picture.png").data.equals(shown.data)).toBe(true);
  });

  it("at A4 matches the screen, knows its dpi, and is the same twice", async () => {
    write({ "sketch.js": MIXED });
    const said = [await render("sketch.js -o screen.png")];
    for (const name of ["first", "second"])
      said.push(await render(`sketch.js --size A4 --dpi 150 -o ${name}.png`));
    const print = picture("first.png");
    expect([print.width, print.height, said.join("")]).toEqual([1240, 1754, ""]);
    expect(gapBetween(print, picture("screen.png"))).toBeLessThan(2);
    expect(read("first.png").readUInt32BE(read("first.png").indexOf("pHYs") + 4)).toBe(5906);
    expect(read("first.png").equals(read("second.png"))).toBe(true);
  });

  it.each([
    ["shapes", disc("pixelDensity(1);")],
    ["a layer", disc("pen = createGraphics(100, 100);", "image(pen, 0, 0);")],
    ["filtered pixels", disc("", "filter(INVERT);")],
    ["WEBGL", disc("", "", "WEBGL")],
    [
      "an instance",
      "new p5((p) => (p.setup = () => { p.createCanvas(100, 100); p.background(255); p.fill(0); p.circle(50, 50, 61); }));",
    ],
  ])("of %s is drawn afresh at its size", async (_, sketch) => {
    write({ "sketch.js": sketch });
    expect(await render("sketch.js --size 1000 --with none")).toBe("");
    const print = picture("sketch.png");
    expect(Math.abs(pixelAt(print, 500, 500)[0] - pixelAt(print, 5, 5)[0])).toBe(255);
    expect(greysInRow(print, 400)).toBeLessThan(6);
  });

  it("is enlarged, with a warning, where a pixel loop would break", async () => {
    write({
      "sketch.js": disc(
        "pixelDensity(1);",
        "loadPixels(); pixels.fill(90, 0, 4 * width * 50); updatePixels();",
      ),
    });
    await render("sketch.js -o screen.png");
    expect(await render("sketch.js --size 600")).toMatch(/enlarged.*pixelDensity/);
    expect(gapBetween(picture("sketch.png"), picture("screen.png"))).toBeLessThan(2);
  });

  it("is refused beyond what WEBGL can draw", async () => {
    write({ "sketch.js": disc("", "", "WEBGL") });
    expect(await run("render sketch.js --size A0")).toMatchObject({
      code: 1,
      said: expect.stringMatching(/8,192 pixels.*--dpi/),
    });
  });

  it.skipIf(lacks("qpdf", "poppler")).each([
    ["a recording", disc("background = () => {};")],
    ["a canvas", disc("", "", "WEBGL")],
  ])("from %s is a sound PDF at paper size, with its margin", async (_, sketch) => {
    write({ "sketch.js": sketch });
    await render("sketch.js --size A5 --margin 24mm --dpi 100 -o print.pdf");
    execFileSync("qpdf", ["--check", path("print.pdf")]);
    expect(String(execFileSync("pdfinfo", [path("print.pdf")]))).toMatch(/419.528 x 595.276 pts/);
    // At one pixel to the millimetre, the disc is 61 wide.
    const page = PNG.sync.read(execFileSync("pdftoppm", ["-r", "25.4", "-png", path("print.pdf")]));
    expect([40, 47, 100, 108].map((x) => pixelAt(page, x, 105)[0])).toEqual([255, 0, 0, 255]);
  });

  it("is a plot of both p5's lines and the small brush's", async () => {
    write({
      "index.html":
        '<script src="https://cdn.jsdelivr.net/npm/p5@2.0.0/lib/p5.js"></script><script src="brush.min.js"></script><script src="sketch.js"></script>',
      "sketch.js": MIXED,
    });
    copyFileSync(new URL("../../brush/dist/brush.min.js", import.meta.url), path("brush.min.js"));
    await render(". --size A4 --fills none -o plot.svg");
    const svg = String(read("plot.svg"));
    expect(svg).toContain('width="210mm" height="297mm"');
    expect([...svg.matchAll(/label="\d+ (\w+)/g)].map(([, pen]) => pen)).toEqual([
      "line",
      "marker",
      "text",
    ]);
  });

  it("waits for a folder's own files, under a CDN's tag for p5 1", async () => {
    const green = new PNG({ width: 1, height: 1 });
    green.data.set([0, 200, 0, 255]);
    write({
      "lib/shade.js": "const shade = (name) => loadImage(name);",
      "work/index.html": `<!DOCTYPE html><script integrity="sha512-abc" crossorigin src="https://cdnjs.cloudflare.com/ajax/libs/p5.js/1.4.0/p5.min.js"></script>
        <script src="../lib/shade.js"></script><script src="sketch.js"></script>`,
      "work/sketch.js": `let first, late; function preload() { first = shade("my assets/é.png"); }
        function setup() { createCanvas(20, 10); image(first, 0, 0, 10, 10); late = shade("my assets/é.png?again"); }
        function draw() { image(late, mouseX, 0, 10, 10); noLoop(); }`,
      "work/my assets/é.png": PNG.sync.write(green),
    });
    expect(await render("work --root . --mouse 18,12")).toBe("");
    expect([5, 15].map((x) => pixelAt(picture("work.png"), x, 5)[1])).toEqual([200, 200]);
  });
});
