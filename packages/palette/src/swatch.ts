import type { OriginalColor, SwatchDetails } from "./types";

/** One colour of a palette, with its weight and whatever its file said about it. */
export class Swatch<Color = string> implements SwatchDetails {
  /** Empty if the colour has none. */
  name = "";
  declare group?: string;
  declare kind?: SwatchDetails["kind"];
  declare original?: OriginalColor;

  constructor(
    /** A p5.Color, or a hex string in a palette without a sketch. */
    public color: Color,
    /** How often `random` picks it, relative to the others. */
    public weight = 1,
    /** Whether `next`, `random` and the searches pass it by. */
    public skip = false,
  ) {}
}

/** Only the details that `source` has, copied so that nothing is shared. */
export function detailsOf({ name, group, kind, original }: Partial<SwatchDetails>): SwatchDetails {
  return {
    name: name ?? "",
    ...(group && { group }),
    ...(kind && { kind }),
    ...(original && { original: { model: original.model, values: [...original.values] } }),
  };
}
