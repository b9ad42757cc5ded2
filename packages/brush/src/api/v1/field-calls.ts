import { customRecipe, type FieldGenerator } from "../fields/field";
import { currentState } from "../state";
import { numberOr } from "./arguments";
import { createField } from "./painting";
import { currentSettings } from "./settings";

/** Makes all but `line`, `polygon` and hatching follow a field. `listFields` has the names. */
export function field(name: string): void {
  currentSettings().restyle({ field: name, isFieldOn: true });
}

/** Stops following a field. */
export function noField(): void {
  currentSettings().restyle({ isFieldOn: false });
}

/** Builds the field that was last chosen again, for another time. */
export function refreshField(time: number = 0): void {
  const { style, fields } = currentSettings();
  if (style.field === undefined) return;
  fields.set(style.field, createField("brush.refreshField", style.field, numberOr(time, 0)));
}

/** The names of all fields, built-in and added. */
export function listFields(): string[] {
  return currentSettings().recipes.names();
}

/** Adds a field, and chooses it. `generator` fills `grid[column][row]` with degrees. */
export function addField(name: string, generator: FieldGenerator): void {
  const settings = currentSettings();
  settings.recipes.set(name, customRecipe(name, generator, "degrees"));
  settings.restyle({ field: name });
  refreshField();
  const target = currentState().host.target("brush.addField");
  if (target) settings.fields.get(name)!.gridFor(target.width, target.height);
}
