import { DEGREES, fail, sketchOf, toRadians } from "@p5-atelier/core";
import type { Host, Surface } from "../sketch/surface";
import { drawAtHeight, keepingStyle, readAmount, readItem, type Drawable } from "./items";

const MOST_DRAWN = 1_000_000;
const IMAGE_HEIGHT = 20;

interface Run {
  items: Drawable[];
  size: number;
  /** The third argument, which means something else to each layout. */
  amount: number;
  repeat: number;
  fun: boolean;
  /** The sketch's own stream. The order of the calls decides the picture, so it is p5.zine's. */
  random: (low: number, high: number) => number;
}

function readRun(
  where: string,
  target: Surface,
  amountName: "spread" | "columns" | "mostCopies",
  usualRepeat: number,
  [items = ["word"], size = 7, amount = 5, repeat = usualRepeat, fun = false]: unknown[],
): Run {
  const sketch = sketchOf(target) as Host;
  const run: Run = {
    // Text alone is a list of its letters, as in p5.zine.
    items: (typeof items === "string" ? [...items] : [items].flat()).map((item) =>
      readItem(where, item ?? null),
    ),
    size: readAmount(where, "size", size),
    amount: readAmount(where, amountName, amount, amountName === "columns" ? { above: 0 } : {}),
    repeat: readAmount(where, "repeat", repeat, { max: MOST_DRAWN }),
    fun: Boolean(fun),
    random: (low, high) => sketch.random(low, high),
  };
  const copies = amountName === "mostCopies" ? Math.max(1, run.amount) : 1;
  if (run.items.length * run.repeat * copies > MOST_DRAWN) {
    fail(where, "this would draw over a million items. Use fewer items, copies or repeats.");
  }
  return run;
}

/** See `PageMethods.randomLayout`. */
export function randomLayout(target: Surface, args: unknown[]): void {
  const { items, size, amount, repeat, fun, random } = readRun(
    "randomLayout",
    target,
    "spread",
    20,
    args,
  );
  const around = (length: number): number =>
    length / 2 + random((-length * amount) / 10, (length * amount) / 10);
  keepingStyle(target, () => {
    for (let pass = 0; pass < repeat; pass++) {
      for (const item of items) {
        if (fun) target.textSize(random(20, 100));
        const [x, y] = [around(target.width), around(target.height)];
        if (typeof item === "string") target.text(item, x, y);
        else if (item) drawAtHeight(target, item, x, y, IMAGE_HEIGHT * size);
      }
    }
  });
}

/** See `PageMethods.gridLayout`. */
export function gridLayout(target: Surface, args: unknown[]): void {
  const { items, size, amount, repeat, fun, random } = readRun(
    "gridLayout",
    target,
    "columns",
    15,
    args,
  );
  const pitch = 25 * size;
  for (let pass = 0, drawn = 0; pass < repeat; pass++) {
    for (const item of items) {
      const perRow = fun ? Math.floor(random(5, 10)) : amount;
      const x = 10 + pitch * (drawn % amount);
      const y = 30 + pitch * Math.floor(drawn++ / perRow);
      if (typeof item === "string") target.text(item, x, y);
      else if (item) drawAtHeight(target, item, x - 5 * size, y - 10 * size, IMAGE_HEIGHT * size);
    }
  }
}

/** See `PageMethods.glitchLayout`. */
export function glitchLayout(target: Surface, args: unknown[]): void {
  const { items, size, amount, repeat, fun, random } = readRun(
    "glitchLayout",
    target,
    "mostCopies",
    20,
    args,
  );
  const waveDegrees = fun ? random(0, 100) : random(10, 20);
  for (let pass = 0; pass < repeat; pass++) {
    const copies = Math.ceil(random(1, amount));
    for (const item of items) {
      const [x, y] = [random(0, target.width), random(0, target.height)];
      for (let copy = 0; copy < copies; copy++) {
        const swing = Math.sin(toRadians(copy * waveDegrees, DEGREES));
        if (typeof item === "string") {
          target.text(item, x + 20 * copy, y + 30 * swing);
        } else if (item) {
          target.image(
            item,
            x + 30 * copy,
            y + 40 * swing,
            (IMAGE_HEIGHT * size * item.width) / item.height + 5 * copy,
            IMAGE_HEIGHT * size,
          );
        }
      }
    }
  }
}
