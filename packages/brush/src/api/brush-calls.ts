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

/** The names of all brushes, built-in and added. */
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

/** Multiplies the weight, scatter and spacing of every brush so far. 3 suits a 600-unit canvas. */
export function scaleBrushes(factor: number): void {
  const where = "brush.scaleBrushes";
  const size = readPositive(where, "the factor", factor);
  currentState().brushes.update((entry) => scaled(entry, size));
}
