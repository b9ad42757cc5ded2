import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readDetails } from "../src/details";
import { fileName } from "../src/export/file-name";
import { wrapText } from "../src/methods/text";
import { GOOGLE_FONTS, stylesheetAddress } from "../src/sketch/web-fonts";

describe("file names", () => {
  it.each([
    ["a/b (c)", "a_b (c).pdf"],
    ["<img src=x onerror=…>", "_img src=x onerror=…_.pdf"],
    ["夜の海 🌊", "夜の海 🌊.pdf"],
    ["../two\nlines. ", "_two lines.pdf"],
    ["CON", "CON_.pdf"],
    ["...", "(gen)zine.pdf"],
    [undefined, "(gen)zine.pdf"],
  ])("makes %j into %j", (title, name) => {
    expect(fileName(title, ".pdf")).toBe(name);
  });

  it("fits any title into one name that file systems accept", () => {
    fc.assert(
      fc.property(fc.string({ unit: "binary", maxLength: 400, size: "max" }), (title) => {
        const name = fileName(title, ".pdf");
        expect(Buffer.byteLength(name)).toBeLessThan(240);
        expect(name).toMatch(/^[^.\s][^\\/:*?"<>|]*\.pdf$/);
        expect(name.isWellFormed()).toBe(true);
      }),
    );
  });
});

describe("the author's link", () => {
  it.each([
    ["https://example.com/me", "https://example.com/me"],
    ["example.com/me", "https://example.com/me"],
    ["about.html", "about.html"],
    ["mailto:me@example.com", "mailto:me@example.com"],
    [" JavaScript:alert(1)", undefined],
    ["java\nscript:alert(1)", undefined],
    ["data:text/html,hello", undefined],
  ])("makes %j into %j", (personalUrl, link) => {
    expect(readDetails("test", { personalUrl }).link).toBe(link);
  });
});

describe("wrapping", () => {
  const wrap = (text, width) => wrapText(text, width, (line) => line.length);

  it("breaks at newlines, then before a line would reach the width", () => {
    expect(wrap("aa bb cc\r\n\nlongerthanthebox d", 6)).toEqual([
      "aa bb",
      "cc",
      "",
      "longerthanthebox",
      "d",
    ]);
    expect(wrap("aa bb", 5)).toEqual(["aa", "bb"]);
  });

  it("loses no character", () => {
    fc.assert(
      fc.property(
        fc.stringMatching(/^[a-c ]{0,80}$/),
        fc.integer({ min: 1, max: 20 }),
        (text, width) => {
          expect(wrap(text, width).join(" ")).toBe(text);
        },
      ),
    );
  });
});

it("asks Google Fonts for one family at a time", () => {
  expect(
    new URL(stylesheetAddress(GOOGLE_FONTS, "Bebas Neue")).searchParams.getAll("family"),
  ).toEqual(["Bebas Neue"]);
});
