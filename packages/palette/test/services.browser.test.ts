import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";
import { COLORMIND_HEX, openSketch, useMockServices } from "./support";

const harness = useHarness();
const mock = useMockServices();
const like = (pattern) => expect.stringMatching(pattern);

/** Every sketch points all three services at the mock before it does anything else. */
const useMock = () => `window.at = (route) => "${mock.origin}/" + route;
  setPaletteServices({ colormind: at("colormind/"), colourLovers: at("lovers"), lospec: at("lospec/") });`;
const COUNT_BLOCKING = `window.blockingCalls = 0;
  const realOpen = XMLHttpRequest.prototype.open;
  XMLHttpRequest.prototype.open = function (...args) {
    if (args[2] === false) blockingCalls++;
    realOpen.apply(this, args);
  };`;
const LOADED = [COLORMIND_HEX, "1cc8ba-ff6b6b", "574368-8488d3-cfd3c1"];

describe.each([2, 1])("on p5 %i", (version) => {
  it("keeps each call form, and explains each failure", async () => {
    const setup = `${useMock()} colorMode(HSB, 1); window.blocking = loadColormindPalette().toHexString()`;
    const { page, problems } = await openSketch(harness, { p5: version }, setup);
    expect(await page.evaluate("blocking")).toBe(COLORMIND_HEX);
    expect(mock.requests).toMatchObject([
      {
        method: "POST",
        body: '{"model":"default"}',
        headers: { "content-type": like(/^text\/plain/) },
      },
    ]);

    const forms = await page.evaluate(async () => {
      let returned, early;
      const byCallback = await new Promise((done) => (returned = loadColormindPalette(done)));
      const steered = await loadColormindPalette({ model: "ui", input: ["red", null, "#00f"] });
      randomSeed(3);
      const offset = String(Math.floor(random() * 50));
      randomSeed(3);
      const lovers = await new Promise((done) => {
        early = loadColourLoversPalette(done);
        window.sizeAtFirst = early.size();
      });
      await loadColourLoversPalette({ id: 92095 });
      const chained = await loadPalette("Dusk 3")
        .then((palette) => palette.reverse())
        .catch(String);
      return {
        colors: [byCallback, lovers, chained.reverse(), steered].map((it) => it.toHexString()),
        facts: [returned, sizeAtFirst, lovers === early, (await early) === early, lovers.name],
        isColor: lovers.get(0) instanceof p5.Color,
        frames: document.querySelectorAll("iframe").length,
        offset,
      };
    });
    expect(forms).toMatchObject({
      colors: [...LOADED, COLORMIND_HEX],
      facts: [undefined, 0, true, true, "Reef"],
      isColor: true,
      frames: 0,
    });
    const [, , steered, top, byId] = mock.requests;
    expect(steered.body).toBe('{"model":"ui","input":[[255,0,0],"N",[0,0,255],"N","N"]}');
    expect([top.url.pathname, byId.url.pathname]).toEqual([
      "/lovers/palettes/top",
      "/lovers/palette/92095",
    ]);
    expect(Object.fromEntries(top.url.searchParams)).toMatchObject({
      format: "json",
      numResults: "1",
      resultOffset: forms.offset,
    });
    expect(problems).toEqual([]);

    const failures = await page.evaluate(async () => {
      const outcome = (pending) => pending.then(String, (error) => error.message);
      const settings = (service, route) => ({
        [service]: at(route),
        timeoutMs: route === "silent" ? 200 : 60_000,
      });
      const results = { mistyped: messageOf(() => setPaletteServices({ colourmind: at("") })) };
      for (const route of ["forbidden", "captcha", "no-cors", "silent"]) {
        setPaletteServices(settings("colormind", route));
        results[route] = await new Promise((done) => {
          loadColormindPalette(done, (error) => done(error.message));
        });
        if (route !== "silent") results[`blocking ${route}`] = messageOf(loadColormindPalette);
      }
      for (const route of ["forbidden", "captcha", "silent", "lovers-broken", "lovers-empty"]) {
        const pending = loadColourLoversPalette(settings("colourLovers", route));
        results[`JSONP ${route}`] = await outcome(pending);
      }
      return results;
    });
    expect(failures).toEqual({
      mistyped: like(/Did you mean "colormind"/),
      forbidden: like(/^loadColormindPalette: .* refused the request \(HTTP 403\)/),
      "blocking forbidden": failures.forbidden,
      captcha: like(/its reply is not a palette/),
      "blocking captcha": failures.captcha,
      "no-cors": like(/CORS/),
      "blocking no-cors": failures["no-cors"],
      silent: like(/timed out/),
      "JSONP forbidden": like(/^loadColourLoversPalette: .*refused the request/),
      "JSONP captcha": like(/refused the request/),
      "JSONP silent": like(/timed out/),
      "JSONP lovers-broken": like(/its reply is not a palette/),
      "JSONP lovers-empty": like(/no colours/),
    });

    const afterRemoval = await page.evaluate(async () => {
      const heard = [];
      const hear = (value) => heard.push(String(value));
      const options = { colormind: at("silent"), colourLovers: at("silent"), timeoutMs: 60_000 };
      loadColormindPalette(options, hear, hear);
      loadColourLoversPalette(options, hear, hear);
      await new Promise((done) => setTimeout(done));
      const framesBefore = document.querySelectorAll("iframe").length;
      await remove();
      await new Promise((done) => setTimeout(done, 100));
      return [heard, framesBefore, document.querySelectorAll("iframe").length];
    });
    expect(afterRemoval).toEqual([[], 1, 0]);
  });
});

it("holds 1.11's setup for preload, even when a service fails", async () => {
  const preload = `${COUNT_BLOCKING}
    function preload() {
      ${useMock()}
      window.palettes = [loadColormindPalette(), loadColourLoversPalette(), loadPalette("Dusk 3")];
      loadColormindPalette((palette) => palettes.push(palette));
      setPaletteServices({ colourLovers: at("forbidden") });
      window.refused = loadColourLoversPalette();
    }`;
  const setup = "window.seen = [...palettes, refused].map((palette) => palette.toHexString())";
  const { page, problems } = await openSketch(harness, { p5: 1 }, setup, preload);
  expect(await page.evaluate("[seen, blockingCalls]")).toEqual([[...LOADED, COLORMIND_HEX, ""], 0]);
  await expect.poll(() => problems).toContainEqual(like(/^loadColourLoversPalette: .*refused/));
});

it("awaits in p5 2's setup without blocking, and blocks only if the await is left out", async () => {
  const { page, problems } = await harness.open({
    bundles: ["palette"],
    sketch: `${COUNT_BLOCKING}
      async function setup() {
        ${useMock()}
        const all = [await loadColormindPalette(), await loadColourLoversPalette(), await loadPalette("Dusk 3")];
        const result = { awaited: all.map((palette) => palette.toHexString()), before: blockingCalls };
        result.unawaited = loadColormindPalette().toHexString();
        setPaletteServices({ colormind: at("silent"), timeoutMs: 200 });
        try { await loadColormindPalette(); } catch (error) { result.failure = error.message; }
        window.result = { ...result, after: blockingCalls };
      }`,
  });
  await page.waitForFunction("window.result");
  expect(await page.evaluate("result")).toEqual({
    awaited: LOADED,
    before: 0,
    unawaited: COLORMIND_HEX,
    failure: like(/timed out/),
    after: 1,
  });
  expect(mock.requests.filter(({ url }) => url.pathname === "/colormind/")).toHaveLength(2);
  expect(problems).toEqual([]);
});
