import { describeValue, fail, requireNumber } from "@p5-atelier/core";
import { readBrush, type BrushParameters } from "./brushes/parameters";
import { currentState } from "./state";

/** Adds or replaces a brush. An image brush is ready when the returned promise resolves. */
export function addBrush(name: string, parameters: BrushParameters): Promise<void> | undefined {
  if (typeof name !== "string")
    fail("brush.add", `the name must be text; got ${describeValue(name)}.`);
  const owner = currentState();
  const brush = readBrush(name, parameters);
  if (brush.type === "image") {
    return owner.host.loadTip(parameters.image!.src).then((tip) => {
      owner.brushes.set(name, { brush: { ...brush, tip } });
    });
  }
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

/** Multiplies the weight, scatter and spacing of every brush so far. 3 suits a 600-unit canvas. */
export function scaleBrushes(factor: number): void {
  const where = "brush.scaleBrushes";
  requireNumber(where, "the factor", factor, { above: 0 });
  const { brushes } = currentState();
  for (const name of brushes.names()) {
    const { brush, lateTip } = brushes.get(where, name);
    const [weight, scatter, spacing] = [brush.weight, brush.scatter, brush.spacing].map(
      (length) => length * factor,
    );
    brushes.set(name, { brush: { ...brush, weight, scatter, spacing }, lateTip });
  }
}
