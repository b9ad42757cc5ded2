// p5 lights everything with one shader that can handle five lamps of each kind, textures and
// image lighting. With its switches made constants, the compiler drops what a shape does not use.
import { COMMENT } from "./program-facts";

const SWITCH = /\buniform\s+(?:bool\s+(\w+)|int\s+(\w+LightCount))\s*;/g;
const COUNTED_LOOP = /\bfor\s*\(\s*int\s+(\w+)\s*=\s*0\s*;\s*\1\s*<\s*(\d)\s*;\s*\1\+\+\s*\)\s*\{/g;

/** The uniforms that turn parts of a lighting shader on and off. None for any other shader. */
export function switchesOf(source: string): string[] {
  const matches = [...source.replace(COMMENT, " ").matchAll(SWITCH)];
  const names = [...new Set(matches.map(([, flag, count]) => flag ?? count))];
  return names.includes("uDirectionalLightCount") ? names : [];
}

/** Just past the brace that closes the block whose body begins at `start`. */
function endOfBlock(source: string, start: number): number {
  let index = start;
  for (let depth = 1; depth > 0 && index < source.length; index++) {
    if (source[index] === "{") depth++;
    else if (source[index] === "}") depth--;
  }
  return index;
}

/** Writes out the loops over lamps, since compilers do not see that most passes do nothing. */
function unrollLampLoops(source: string): string {
  let [result, position] = ["", 0];
  for (const { 0: head, 1: name, 2: passes, index } of source.matchAll(COUNTED_LOOP)) {
    const end = endOfBlock(source, index + head.length);
    const body = source.slice(index + head.length, end);
    const changesCourse = new RegExp(
      String.raw`\b(break|continue)\b|\b${name}\s*(\+\+|--|[-+*/]?=[^=])|(\+\+|--)\s*${name}\b`,
    );
    if (index < position || !body.includes("LightCount") || changesCourse.test(body)) continue;
    const copies = Array.from(
      { length: Number(passes) },
      (_, pass) => `{ const int ${name} = ${pass};${body}`,
    );
    result += `${source.slice(position, index)}{${copies.join("")}}`;
    position = end;
  }
  return result + source.slice(position);
}

/** GLSL that does what `source` does while its switches have those values. */
export function specialize(source: string, values: Record<string, number>): string {
  const declare = (_: string, flag: string | undefined, count: string): string =>
    flag ? `const bool ${flag} = ${values[flag] !== 0};` : `const int ${count} = ${values[count]};`;
  return unrollLampLoops(source.replace(COMMENT, " ").replace(SWITCH, declare));
}
