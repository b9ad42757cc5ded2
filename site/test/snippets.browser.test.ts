import { existsSync } from "node:fs";
import { NO_ANTIALIASING, SAME_CHANCES, useOneTab } from "@p5-atelier/tooling/testing";
import { beforeAll, describe, expect, it } from "vitest";
import { readDocComments } from "../generate/calls/doc-comments";
import { gatherCalls, variantsOf } from "../generate/calls/pages";
import { listSnippets, loadSnippet, serveAssets } from "../generate/run-snippet";
import { pictureFile } from "../generate/snippets";

const { harness, tab } = useOneTab([SAME_CHANCES, NO_ANTIALIASING]);
const documented = readDocComments();
const snippets = listSnippets();

beforeAll(() => serveAssets(harness));

describe("the reference", () => {
  it("refuses a function that has no example", () => {
    const without = documented.map((each) =>
      each.spelling === "brush.fill" ? { ...each, example: undefined } : each,
    );
    expect(() => gatherCalls(without)).toThrow(/need an @example.*: brush.fill\.$/);
  });

  it("has examples that call their function, and explains every parameter", () => {
    const faults = gatherCalls(documented).flatMap(({ members, snippet }) => {
      const [{ name, forms, parameters }] = members;
      const explained = parameters.map((each) => `${each.name} ${each.text}`).join(" ");
      const wanted =
        members.length > 1
          ? []
          : forms.flatMap((form) => form.replace(/^.*?\(|".*?"/g, "").match(/\w+/g) ?? []);
      const unexplained = wanted.filter((each) => !new RegExp(`\\b${each}\\b`).test(explained));
      return [...unexplained, ...(snippet.code.includes(`${name}(`) ? [] : ["no call"])].map(
        (fault) => `${snippet.id}: ${fault}`,
      );
    });
    expect(faults).toEqual([]);
  });

  it("has every picture. `pnpm pictures` takes the missing ones", () => {
    const ids = snippets
      .flatMap((snippet) => [snippet, ...variantsOf(snippet)])
      .map(({ id }) => id);
    expect(ids.filter((id) => !existsSync(pictureFile(id)))).toEqual([]);
    // A disk may not tell capitals apart.
    expect(new Set(ids.map((id) => id.toLowerCase())).size).toBe(ids.length);
  });
});

/** Whether any canvas has something on it that differs from its first pixel. */
function hasPicture() {
  return [...document.querySelectorAll("canvas")].some((canvas) => {
    if (canvas.width * canvas.height === 0) return false;
    const context = new OffscreenCanvas(150, 100).getContext("2d");
    context.drawImage(canvas, 0, 0, 150, 100);
    const pixels = new Uint32Array(context.getImageData(0, 0, 150, 100).data.buffer);
    // A zine's page may rightly be one colour.
    return pixels.some((pixel) => pixel !== (window.getZine?.() ? 0 : pixels[0]));
  });
}

it.each(snippets)("runs the example $id", async (snippet) => {
  const { page, problems, blocked } = tab;
  await loadSnippet(harness, tab, snippet);
  expect(problems).toEqual([]);
  const shows = async () => (await page.evaluate(hasPicture)) || page.evaluate("allowMoreFrames()");
  await expect.poll(shows, { interval: 30, timeout: 60_000 }).toBe(true);
  // p5 itself looks for translations. The site stops that with a script of its own.
  expect([problems, blocked.filter((url) => !url.includes("/translations/"))]).toEqual([[], []]);
});
