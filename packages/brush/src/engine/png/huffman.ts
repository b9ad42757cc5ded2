const LONGEST_CODE = 15;

interface Node {
  readonly weight: number;
  readonly symbols: readonly number[];
}

/** The length of each symbol's code, or 0 if it is unused. At least two must be used. */
export function codeLengths(counts: readonly number[]): number[] {
  const lengths = counts.map(() => 0);
  const leaves: Node[] = counts
    .map((weight, symbol) => ({ weight, symbols: [symbol] }))
    .filter(({ weight }) => weight > 0)
    .sort((first, second) => first.weight - second.weight);
  // Branches come out in rising order too, so the lightest node heads one of the two lists.
  const branches: Node[] = [];
  const takeLightest = (): Node =>
    (leaves[0]?.weight <= (branches[0]?.weight ?? Infinity) ? leaves : branches).shift()!;
  while (leaves.length + branches.length > 1) {
    const [first, second] = [takeLightest(), takeLightest()];
    const symbols = first.symbols.concat(second.symbols);
    for (const symbol of symbols) lengths[symbol]++;
    branches.push({ weight: first.weight + second.weight, symbols });
  }
  // Evener counts make a shallower tree.
  const fits = Math.max(...lengths) <= LONGEST_CODE;
  return fits ? lengths : codeLengths(counts.map((count) => Math.ceil(count / 4)));
}

/** The codes that those lengths stand for (RFC 1951, 3.2.2), with their first bit lowest. */
export function codesOf(lengths: readonly number[]): number[] {
  const codes = lengths.map(() => 0);
  for (let length = 1, next = 0; length <= LONGEST_CODE; length++, next <<= 1) {
    for (let symbol = lengths.indexOf(length); symbol >= 0; next++) {
      for (let bit = 0; bit < length; bit++)
        codes[symbol] |= ((next >> bit) & 1) << (length - 1 - bit);
      symbol = lengths.indexOf(length, symbol + 1);
    }
  }
  return codes;
}
