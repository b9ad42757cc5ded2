import { readdirSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { describe, expect, it, onTestFinished } from "vitest";
import { useFolder } from "./command";

const { write, read, render, run, path } = useFolder();

describe("a sketch that fails", () => {
  it.each([
    [
      "in draw",
      "function setup() {}\nfunction draw() {\n  if (frameCount > 2) cirle(1, 2, 3);\n}",
      /sketch.js:3:\d+: ReferenceError: cirle.*\n +if \(frameCount/,
    ],
    [
      "on p5 1",
      "function preload() {}\nfunction setup() {\n  null.size;\n}",
      /sketch.js:3:\d+: TypeError/,
    ],
    ["in its syntax", "function setup() {\n  circle(1, 2;\n}", /sketch.js:2:\d+: SyntaxError/],
    [
      "inside the brush",
      'function setup() {\n  brush.set("hb");\n}',
      /sketch.js:2:\d+: .*Did you mean "HB"/,
    ],
    [
      "for want of a file",
      'function preload() { loadImage("cat.png"); }\nfunction setup() {}',
      /cat.png is not in the sketch's folder/,
    ],
    ["to make a canvas", "let unused;", /made no canvas/],
  ])("%s is told where, and leaves the earlier picture", async (_, sketch, message) => {
    write({ "sketch.js": sketch, "sketch.png": "earlier" });
    expect(await run("render sketch.js --quiet")).toMatchObject({
      code: 1,
      said: expect.stringMatching(message),
    });
    expect([readdirSync(path(".")), String(read("sketch.png"))]).toEqual([
      ["sketch.js", "sketch.png"],
      "earlier",
    ]);
  });

  it("to end meets the time limit", async () => {
    write({ "sketch.js": "function setup() { for (;;); }" });
    expect(await run("render sketch.js --timeout 3")).toMatchObject({
      code: 124,
      said: expect.stringMatching(/endless loop/),
    });
  });
});

describe("what a sketch can reach", () => {
  const fetching = (addresses) => `async function setup() {
    for (const address of ${JSON.stringify(addresses)}) {
      console.log("got", address, await fetch(address).then((response) => (response.ok ? response.text() : "nothing"), () => "nothing"));
    }
  }`;
  const answersIn = (said) =>
    said
      .split("\n")
      .filter((line) => line.startsWith("got"))
      .map((line) => line.split(" ").at(-1));

  it("is its own folder, without hidden files or links that lead out", async () => {
    write({
      "outside.txt": "secret",
      "work/.env": "secret",
      "work/own.txt": "own",
      "work/sketch.js": fetching([
        "own.txt",
        "../outside.txt",
        "..%2foutside.txt",
        ".env",
        "link.txt",
      ]),
    });
    symlinkSync(path("outside.txt"), path("work/link.txt"));
    expect(answersIn(await render("work"))).toEqual([
      "own",
      "nothing",
      "nothing",
      "nothing",
      "nothing",
    ]);
  });

  it("is another host only if that is allowed", async () => {
    let requests = 0;
    const mock = createServer((_, response) =>
      response.writeHead(200, { "access-control-allow-origin": "*" }).end(`answer${++requests}`),
    );
    await new Promise((resolve) => mock.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => void mock.close());
    const host = `127.0.0.1:${mock.address().port}`;
    write({ "sketch.js": fetching([`http://${host}/a`]) });
    const said = await render("sketch.js");
    expect([answersIn(said), requests]).toEqual([["nothing"], 0]);
    expect(said).toContain(`--allow ${host}`);
    expect(answersIn(await render(`sketch.js --allow ${host}`))).toEqual(["answer1"]);
  });
});

describe("the command", () => {
  it.each([
    ["render sketch.js --sead 3", /Did you mean --seed/],
    ["render sketch.js --size A44", /Did you mean "a4"/],
    ["render sketch.js --seed 1-3 -o a.png", /put \{seed\} in the name/],
    ["render sketch.js -o a.gif", /must end in/],
    ["render sketch.js -o a.mp4", /--frames 300/],
    ["render sketch.js --with brsh", /Did you mean brush/],
    ["render missing.js", /no file or folder/],
    ["rendr sketch.js", /Did you mean render/],
    ["new a --template oils", /one of 3d, blank, brush/],
  ])("explains the misuse in %s", async (words, message) => {
    write({ "sketch.js": "" });
    expect(await run(words)).toMatchObject({ code: 2, said: expect.stringMatching(message) });
  });

  it("says how to get a browser", async () => {
    write({ "sketch.js": "" });
    expect(await run("render sketch.js", { CHROME_BIN: path("none") })).toMatchObject({
      code: 3,
      said: expect.stringMatching(/Install Chrome/),
    });
  });

  it("has examples in its help", async () => {
    expect(await run("render --help")).toMatchObject({
      code: 0,
      out: expect.stringContaining("--size A4 --seed 3"),
    });
  });
});
