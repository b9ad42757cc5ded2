import { expect, it } from "vitest";
import { specialize, switchesOf } from "../src/replay/specialize";

const LAMPS = "uniform int uDirectionalLightCount;";
const values = { uDirectionalLightCount: 1, isShiny: 0 };
const squeezed = (source) => specialize(source, values).replace(/\s+/g, "");

it("finds the switches of a lighting shader only, and none in comments", () => {
  const source = "uniform bool isShiny; uniform int uSeed; // uniform bool isOld;\n";
  expect(switchesOf(source + LAMPS + LAMPS)).toEqual(["isShiny", "uDirectionalLightCount"]);
  expect(switchesOf(source)).toEqual([]);
});

it("makes switches constant, and writes out a loop over lamps", () => {
  const loop =
    "for (int j = 0; j < 2; j++) { if (j < uDirectionalLightCount) { add(j); } /* } */ }";
  const pass = (j) => `{constintj=${j};if(j<uDirectionalLightCount){add(j);}}`;
  expect(squeezed(`uniform bool isShiny;${LAMPS}${loop} done();`)).toBe(
    `constboolisShiny=false;constintuDirectionalLightCount=1;{${pass(0)}${pass(1)}}done();`,
  );
});

it.each(["break;", "continue;", "j++;", "--j;", "j += 2;", "j = 4;"])(
  "leaves a loop that may %s",
  (statement) => {
    const loop = `for (int j = 0; j < 5; j++) { if (j == uDirectionalLightCount) ${statement} }`;
    expect(specialize(loop, values)).toBe(loop);
  },
);
