import { describeValue, fail, warnOfUnknownOptions, type AngleMode } from "@p5-atelier/core";
import { customRecipe, type Field, type FieldGenerator } from "./fields/field";
import { readCoordinate } from "./arguments";
import { createField } from "./drawing-call";
import { currentState } from "./state";
import { readChoice, readSetting } from "./checks/leniency";

/** Builds the grid now if there is a canvas, so that a faulty generator changes nothing. */
function keep(name: string, made: Field): void {
  const target = currentState().host.target("brush.field");
  if (target) made.gridFor(target.width, target.height);
  currentState().fields.set(name, made);
}

/**
 * Bends the lines and shapes that follow, as if a current ran over the page.
 *
 * @param name `"hand"`, `"curved"`, `"zigzag"`, `"waves"`, `"seabed"`, `"spiral"`,
 *   `"columns"`, or one of your own.
 * @see flowLine
 * @keywords flow field
 * @group Fields
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const name = "waves"; // Try "hand", "curved", "waves", "seabed" or "columns".
 *   brush.field(name);
 *   brush.set("pen", "#1c4fa0", 1.2);
 *   for (let y = 5; y < 200; y += 8) brush.flowLine(0, y, 330, 0);
 * }
 * ```
 */
export function field(name: string): void {
  if (name === "truncated" && !listFields().includes(name)) {
    fail("brush.field", '"truncated" belongs to p5.brush 1.x. Load brush-1.min.js instead.');
  }
  if (!currentState().fields.has(name)) keep(name, createField("brush.field", name, 0));
  currentState().restyle({ field: name });
}

/**
 * Stops bending lines.
 *
 * @group Fields
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.set("marker", "#c8452d", 1.5);
 *   brush.field("waves");
 *   brush.line(30, 60, 270, 60);
 *   brush.noField();
 *   brush.line(30, 150, 270, 150);
 * }
 * ```
 */
export function noField(): void {
  currentState().restyle({ field: undefined });
}

/**
 * Makes lines wobble, as if drawn by hand. It turns on the `"hand"` field.
 *
 * @param strength 0 is straight, and 1 is the default. Fields that you turn on later are
 *   multiplied by it too.
 * @group Fields
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   const strength = 3; // Try 0, 1, 3, 6 or 10.
 *   brush.wiggle(strength);
 *   brush.set("2B", "#222", 1.5);
 *   for (let gap = 25; gap < 90; gap += 15)
 *     brush.rect(gap, gap, 300 - 2 * gap, 200 - 2 * gap);
 * }
 * ```
 */
export function wiggle(strength: number = 1): void {
  const where = "brush.wiggle";
  const factor = readCoordinate(where, "strength", readSetting(where, "strength", strength, 1));
  field("hand");
  currentState().restyle({ wiggle: factor });
}

/**
 * Moves the field on to another moment, to animate it. A built-in field also takes a new
 * shape.
 *
 * @param time Any number. It is handed to the field's function. Default 0.
 * @group Fields
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.addField("tide", (time, grid) =>
 *     grid.map((cells, column) => cells.map(() => 40 * sin(column / 8 + time))),
 *   );
 *   brush.field("tide");
 *   brush.set("pen", "#1c4fa0", 1.2);
 * }
 *
 * function draw() {
 *   background("ivory");
 *   brush.refreshField(frameCount / 20);
 *   for (let y = 20; y < 200; y += 16) brush.flowLine(0, y, 350, 0);
 * }
 * ```
 */
export function refreshField(time: number = 0): void {
  const where = "brush.refreshField";
  const name =
    currentState().style.field ?? fail(where, "no field is active. Call brush.field first.");
  keep(name, createField(where, name, readSetting(where, "time", time, 0)));
}

/**
 * Lists the names of all the fields, built-in and your own.
 *
 * @group Fields
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.set("pen", "#1c4fa0", 1.2);
 *   brush.listFields().forEach((name, row) => {
 *     text(name, 12, 28 + 25 * row);
 *     brush.field(name);
 *     brush.flowLine(80, 24 + 25 * row, 200, 0);
 *   });
 * }
 * ```
 */
export function listFields(): string[] {
  return currentState().recipes.names();
}

/**
 * Makes a field of your own, for `field` to turn on.
 *
 * @param name What to call it.
 * @param generator A function `(time, grid)` that sets each `grid[column][row]` to a clockwise
 *   angle in degrees, and returns `grid`. A cell is 1% of the canvas's width, and the grid
 *   reaches half a canvas beyond each edge.
 * @param options `"radians"`, if your angles are in those.
 * @group Fields
 * @example
 * ```js
 * function setup() {
 *   createCanvas(300, 200);
 *   background("ivory");
 *   brush.scaleBrushes(2);
 *   brush.addField("hills", (time, grid) =>
 *     grid.map((cells, column) =>
 *       cells.map((_, row) => 50 * sin(column / 8 + row / 25)),
 *     ),
 *   );
 *   brush.field("hills");
 *   brush.set("cpencil", "#2a7f62", 1.5);
 *   for (let y = -20; y < 230; y += 7) brush.flowLine(0, y, 380, 0);
 * }
 * ```
 */
export function addField(
  name: string,
  generator: FieldGenerator,
  options?: AngleMode | { angleMode?: AngleMode },
): void {
  const where = "brush.addField";
  const settings = typeof options === "string" ? { angleMode: options } : options;
  warnOfUnknownOptions(where, settings, { angleMode: true });
  if (typeof name !== "string" || typeof generator !== "function") {
    fail(where, `expected a name and a function; got ${describeValue([name, generator])}.`);
  }
  const mode = settings?.angleMode ?? "degrees";
  const unit = readChoice(where, "angle mode", mode, ["degrees", "radians"], "degrees");
  currentState().recipes.set(name, customRecipe(name, generator, unit));
  currentState().fields.delete(name);
}
