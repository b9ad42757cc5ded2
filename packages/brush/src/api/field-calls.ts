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

/** Makes strokes and shapes follow a vector field. `listFields` has the names. */
export function field(name: string): void {
  if (name === "truncated" && !listFields().includes(name)) {
    fail("brush.field", '"truncated" belongs to p5.brush 1.x. Load brush-1.min.js instead.');
  }
  if (!currentState().fields.has(name)) keep(name, createField("brush.field", name, 0));
  currentState().restyle({ field: name });
}

/** Stops following a field. */
export function noField(): void {
  currentState().restyle({ field: undefined });
}

/** Turns on the `"hand"` field. `strength` multiplies its angles, and those of later fields. */
export function wiggle(strength: number = 1): void {
  const where = "brush.wiggle";
  const factor = readCoordinate(where, "strength", readSetting(where, "strength", strength, 1));
  field("hand");
  currentState().restyle({ wiggle: factor });
}

/** Builds the active field again for another time. A built-in field also takes new constants. */
export function refreshField(time: number = 0): void {
  const where = "brush.refreshField";
  const name =
    currentState().style.field ?? fail(where, "no field is active. Call brush.field first.");
  keep(name, createField(where, name, readSetting(where, "time", time, 0)));
}

/** The names of all fields, built-in and added. */
export function listFields(): string[] {
  return currentState().recipes.names();
}

/**
 * Adds a field. `generator` fills `grid[column][row]` with angles: degrees, unless the third
 * argument is `"radians"` or `{ angleMode: "radians" }`.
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
