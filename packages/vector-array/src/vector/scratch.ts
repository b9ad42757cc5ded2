/**
 * Working space for a module, so that its functions allocate nothing. It is a plain array of
 * fractions because most callers pass those, and shared helpers are fastest on few kinds of array.
 */
export function scratchVector(): number[] {
  return [0.5, 0.5, 0.5];
}
