import type { Layout, PrintedSide } from "../print/layout";
import { svg } from "./dom";

/** Page numbers, folds and cuts, to lie over the picture of a sheet. They do not print. */
export function guidesOf({ sheet }: Layout, { placements, guides }: PrintedSide): SVGElement {
  const radius = Math.max(sheet.width, sheet.height) / 55;
  const lines = guides.map(({ kind, points }) =>
    svg("polyline", { class: `zine-${kind}`, points: points.join(" ") }),
  );
  const numbers = placements.map(({ page, matrix: [a, b, c, d, e, f] }) => {
    // At the foot of the page, and turned with it.
    const down = 1 - (1.6 * radius) / Math.hypot(c, d);
    const place = `translate(${e + a / 2 + c * down} ${f + b / 2 + d * down})`;
    const kind = page === 6 || page === 9 ? "zine-reversible" : "";
    return svg(
      "g",
      { transform: `${place} rotate(${(Math.atan2(b, a) * 180) / Math.PI})` },
      svg("circle", { r: radius }),
      svg("text", { "font-size": 1.15 * radius, dy: "0.36em", class: kind }, String(page)),
    );
  });
  const viewBox = `0 0 ${sheet.width} ${sheet.height}`;
  return svg("svg", { class: "zine-guides", viewBox, "aria-hidden": "true" }, ...lines, ...numbers);
}
