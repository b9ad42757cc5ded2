import { describeValue, fail } from "@p5-atelier/core";

/** The paintbrushes, which are also the types that `add` takes for more of them. */
export const PAINT_NAMES = ["oil", "gouache", "ink", "watercolour", "watercolor", "knife"] as const;

/** For a name that was not found: says where the paintbrushes are, if it is one of theirs. */
export function requirePaintEntry(where: string, name: unknown): void {
  if (!PAINT_NAMES.some((known) => known === name)) return;
  const advice = 'Load brush-full.min.js instead, or import "@p5-atelier/brush/paint".';
  fail(where, `${describeValue(name)} is a paintbrush, which is one of the extras. ${advice}`);
}
