import type { Workspace } from "./workspace";

/** Makes each vertex its own twin. */
export function keepApart({ twins }: Workspace): void {
  for (let vertex = 0; vertex < twins.length; vertex++) twins[vertex] = vertex;
}

/**
 * Makes each vertex a twin of the first that is the same when rounded to `decimals` places. The
 * hash table is a typed array, as text keys in a Map would cost more than the normals.
 */
export function weld({ positions, sums, twins, table }: Workspace, decimals: number): void {
  const factor = 10 ** decimals;
  const rounded = sums;
  const words = new Int32Array(rounded.buffer, rounded.byteOffset, rounded.length * 2);
  const mask = table.fill(-1).length - 1;
  for (let vertex = 0; vertex < twins.length; vertex++) {
    const at = vertex * 3;
    // Unlike Math.round, this never gives −0, whose bits differ from those of 0.
    const x = (rounded[at] = Math.floor(positions[at] * factor + 0.5));
    const y = (rounded[at + 1] = Math.floor(positions[at + 1] * factor + 0.5));
    const z = (rounded[at + 2] = Math.floor(positions[at + 2] * factor + 0.5));
    let hash = 0;
    for (let word = at * 2; word < at * 2 + 6; word += 2) {
      hash = Math.imul(hash ^ words[word] ^ words[word + 1], 0x9e3779b1);
      hash ^= hash >>> 16;
    }
    let place = hash & mask;
    let twin = table[place];
    while (
      twin >= 0 &&
      (rounded[twin * 3] !== x || rounded[twin * 3 + 1] !== y || rounded[twin * 3 + 2] !== z)
    ) {
      place = (place + 1) & mask;
      twin = table[place];
    }
    twins[vertex] = table[place] = twin < 0 ? vertex : twin;
  }
}
