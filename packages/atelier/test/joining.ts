// Helpers for the tests of how the packages join p5.

/** Every package's own script, but for zine's, which takes over the page by design. */
export const SEPARATE_BUNDLES = [
  "brush",
  "palette",
  "easycam",
  "holoplay",
  "perf",
  "vector-array",
  "fft",
  "framebuffer",
];

/** Loaded before each sketch. */
const HELPERS = `
  window.messageOf = (call) => { try { call(); } catch (error) { return error.message; } };
  window.nameOf = ([red, green, blue]) => {
    const bits = [red, green, blue].map((level) => Number(level > 127)).join("");
    return { 111: "white", 100: "red", "001": "blue", "000": "black" }[bits] ?? bits;
  };
  // Before 1.7, p5's own \`get\` counts a WEBGL canvas's rows from the bottom.
  window.colorAt = ([x, y]) => {
    const reader = new OffscreenCanvas(width, height).getContext("2d");
    reader.drawImage(p5.instance.canvas, 0, 0, width, height);
    return nameOf(reader.getImageData(x, y, 1, 1).data);
  };
  window.bar = (color, y, from = 0, to = 100, using = brush) => {
    using.add("bar", { type: "marker", weight: 10, opacity: 255, markerTip: false, noise: 0 });
    using.set("bar", color);
    using.line(from, y, to, y);
  };`;

/** Runs a sketch until it sets `window.result`, or until something is thrown. */
export async function run(harness, sketch, options = {}) {
  const watch = `addEventListener("error", () => (window.hasFailed = true));
    addEventListener("unhandledrejection", () => (window.hasFailed = true));`;
  const body = `<script>${HELPERS}${watch}</script>${options.body ?? ""}`;
  const { page, problems } = await harness.open({ bundles: ["atelier"], ...options, body, sketch });
  await page.waitForFunction("window.result !== undefined || window.hasFailed");
  return { result: await page.evaluate("window.result"), problems, page };
}
