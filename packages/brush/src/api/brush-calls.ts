import { describeValue, fail } from "@p5-atelier/core";
import { readBrush, type BrushParameters } from "./brushes/parameters";
import { readPositive } from "./arguments";
import type { Brush } from "../engine/marks/types";
import { currentState, readyEntry, type BrushEntry, type SketchState } from "./state";

/** The brush exists at once. Until its picture arrives, one that it replaces stays in use. */
function addImageBrush(
  { brushes, host }: SketchState,
  brush: Brush,
  source: string,
): Promise<void> {
  const { name } = brush;
  const picture: NonNullable<BrushEntry["picture"]> = {};
  const replaced = brushes.names().includes(name) ? brushes.get("brush.add", name) : undefined;
  brushes.set(name, { brush, picture, standIn: replaced && readyEntry(replaced) });
  return host.loadTip(source).then((tip) => void (picture.tip = tip));
}

/** Adds or replaces a brush. An image brush paints once the returned promise resolves. */
export function addBrush(name: string, parameters: BrushParameters): Promise<void> | undefined {
  if (typeof name !== "string")
    fail("brush.add", `the name must be text; got ${describeValue(name)}.`);
  const owner = currentState();
  const brush = owner.kit?.read(name, parameters) ?? readBrush(name, parameters);
  if (brush.type === "image") return addImageBrush(owner, brush, parameters.image!.src);
  const draw = brush.type === "custom" ? parameters.tip : undefined;
  const tip = draw && owner.host.drawTip(draw);
  owner.brushes.set(
    name,
    draw && !tip ? { brush, lateTip: { draw } } : { brush: { ...brush, tip } },
  );
  return undefined;
}

/**
 * Lists the names of the pencils, pens and markers, and of your own brushes. The paints are
 * not listed.
 *
 * @group Brushes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.box().forEach((name, row) => {
 *     text(name, 10, 17 + 14.5 * row);
 *     brush.set(name, "#1c4fa0", 1);
 *     brush.line(90, 13 + 14.5 * row, 285, 13 + 14.5 * row);
 *   });
 * }
 * ```
 */
export function box(): string[] {
  return currentState().brushes.names();
}

function scaled(entry: BrushEntry, factor: number): BrushEntry {
  const { brush, standIn } = entry;
  const [weight, scatter, spacing] = [brush.weight, brush.scatter, brush.spacing].map(
    (length) => length * factor,
  );
  return {
    ...entry,
    brush: { ...brush, weight, scatter, spacing },
    standIn: standIn && scaled(standIn, factor),
  };
}

/**
 * Makes every brush larger. They are made for a canvas 200 wide, so call this once, in
 * `setup`.
 *
 * @param factor About the canvas's width divided by 200: 3 suits a width of 600.
 * @group Brushes
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   const factor = 3; // Try 1, 2, 4 or 8.
 *   brush.scaleBrushes(factor);
 *   brush.set("charcoal", "#222", 1);
 *   brush.circle(150, 100, 70);
 * }
 * ```
 */
export function scaleBrushes(factor: number): void {
  const where = "brush.scaleBrushes";
  const size = readPositive(where, "the factor", factor);
  currentState().brushes.update((entry) => scaled(entry, size));
}
