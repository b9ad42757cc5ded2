import { describe, expect, it } from "vitest";
import { rewriteLinks, splitTitle } from "../generate/markdown";
import { fixedCanvasSize } from "../src/canvas-size";

describe("rewriteLinks", () => {
  const rewrite = (text) =>
    rewriteLinks(text, (path) => (path === "gone" ? undefined : `/${path}/`));

  it.each([
    ["[a](b#c) and ![d](e)", "[a](/b/#c) and ![d](/e/)"],
    ["[`list[0]`](b)", "[`list[0]`](/b/)"],
    ["[a](two%20words)", "[a](/two%20words/)"],
    ["see [the figures](gone#x).", "see the figures."],
  ])("turns %s into %s", (text, expected) => {
    expect(rewrite(text)).toBe(expected);
  });

  it.each(["[a](https://p5js.org)", "[a](#b)", "`calls[0](x)`", "```js\n\ncalls[0](x)\n```"])(
    "leaves %j alone",
    (text) => expect(rewrite(text)).toBe(text),
  );
});

it("splitTitle takes only an opening heading", () => {
  expect(splitTitle("# The `API`\r\nText")).toEqual({ title: "The API", body: "\r\nText" });
  expect(splitTitle("Text\n# Later")).toEqual({ title: undefined, body: "Text\n# Later" });
});

it("fixedCanvasSize reads plain numbers, outside comments", () => {
  const code = "// createCanvas(1, 2)\n  p.createCanvas(900, 600, WEBGL);";
  expect(fixedCanvasSize(code)).toEqual({ width: 900, height: 600 });
  expect(fixedCanvasSize("createCanvas(windowWidth, 300)")).toBeUndefined();
  expect(fixedCanvasSize("createCanvas(300, 200 * 2)")).toBeUndefined();
});
