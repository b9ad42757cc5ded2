import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createPalette, parsePalette } from "../src/standalone";
import { levelsOf, namesOf, useWarnings } from "./support";

const warnings = useWarnings();
const PAIR = "#264653-#2a9d8f";

describe("text with names", () => {
  it.each([
    ["Navy #264653, Teal #2a9d8f", "Navy|Teal"],
    ["Navy Blue #264653 Sea Green #2a9d8f", "Navy Blue|Sea Green"],
    ["red #264653\nblue #2a9d8f", "red|blue"],
    ["100: '#264653', 200: '#2a9d8f'", "100|200"],
    ["100,264653\n200,2a9d8f", "100|200"],
    ["Coffee 264653\nFacade 2a9d8f", "Coffee|Facade"],
    ["#264653 (Navy), #2a9d8f (Teal)", "Navy|Teal"],
    ["Ink (#264653)\nSea (#2a9d8f)", "Ink|Sea"],
    ["264653 // navy\n2a9d8f // teal", "navy|teal"],
    ["Navy\n264653\n\nTeal\n2a9d8f", "Navy|Teal"],
    ["#264653\nInk\n#2a9d8f\nSea", "Ink|Sea"],
    ["Navy,Teal\n#264653,#2a9d8f", "Navy|Teal"],
    ["Ink\nHEX: #264653\nRGB: 38, 70, 83\n\nSea\nHEX: #2A9D8F\nRGB: 42, 157, 143", "Ink|Sea"],
    ["Ink HEX 264653 CMYK 54, 16, 0, 67\nSea HEX 2a9d8f CMYK 100, 0, 9, 38", "Ink|Sea"],
    ["1. Ink - #264653\n2. Sea - #2a9d8f", "Ink|Sea"],
    ["* **Navy**: #264653\n* **Teal**: #2a9d8f", "Navy|Teal"],
    ["| Name | Hex |\n|---|---|\n| Ink | `#264653` |\n| Sea | `#2a9d8f` |", "Ink|Sea"],
    ["name,hex\nCoffee,#264653\nBlue1,#2a9d8f", "Coffee|Blue1"],
    ["b;g;r;name\n83;70;38;Ink\n143;157;42;Sea", "Ink|Sea"],
    ["Ink, 38, 70, 83\nSea, 42, 157, 143", "Ink|Sea"],
    ['name,r,g,b\n"Ink, dark",38,70,83\nSea,42,157,143', "Ink, dark|Sea"],
    ['name,hex\n"Ink,\ndark",#264653\nSea,#2a9d8f', "Ink, dark|Sea"],
    ['{"Ink": "264653", "Sea": "2a9d8f"}', "Ink|Sea"],
    ["{ ink: '#264653', sea: '#2a9d8f' }", "ink|sea"],
    ["{ name: 'Navy', color: '#264653' }, { name: 'Teal', color: '#2a9d8f' }", "Navy|Teal"],
    ["- name: Ink\n  hex: '#264653'\n- name: Sea\n  hex: '#2a9d8f'", "Ink|Sea"],
    ["--ink: #264653ff;\n--sea: #2a9d8fff;\n$ink: #264653ff;\n$sea: #2a9d8fff;", "ink|sea"],
    ["@ink: #264653;\n/* was #fff */\n@sea: #2a9d8f;", "ink|sea"],
    ["$brand: ('ink': #264653, 'sea': #2a9d8f);", "ink|sea"],
    ["ink = #264653\nsea = #2a9d8f", "ink|sea"],
    ["static const ink = Color(0xFF264653);\nstatic const sea = Color(0xFF2A9D8F);", "ink|sea"],
    ["PALETTE = {\n 'ink': (38, 70, 83),  # dark\n 'sea': (42, 157, 143),\n}", "ink|sea"],
  ])("%j keeps them", (text, names) => {
    const palette = parsePalette(text);
    expect([String(palette), namesOf(palette).join("|"), warnings]).toEqual([PAIR, names, []]);
  });

  it("takes the keys of a Tailwind config for groups", () => {
    const { swatches } = parsePalette(`module.exports = { theme: { extend: { colors: {
      ink: { 100: "#264653", 900: "#001122" }, sea: { 100: "#2a9d8f" } } } } };`);
    expect(swatches.map(({ group, name }) => `${group} ${name}`)).toEqual([
      "ink 100",
      "ink 900",
      "sea 100",
    ]);
  });
});

describe("text without names", () => {
  it.each([
    "0xFF264653, 0xFF2A9D8F",
    "#264653 rgb(38, 70, 83)\n#2a9d8f rgb(42, 157, 143)",
    'const colors = ["#264653", "#2a9d8f"]; // from https://coolors.co/ffffff-000000',
    "[[38, 70, 83], [42, 157, 143]]",
    "let inks = [color(38, 70, 83), color(42, 157, 143)];",
    "Color.FromArgb(255, 38, 70, 83), Color.FromArgb(255, 42, 157, 143)",
    "vec3(0.149, 0.275, 0.325), vec3(0.165, 0.616, 0.561)",
    "fill('#264653');\nrect(10, 20, 30, 40);\nfill(42, 157, 143);\ncircle(100, 100, 50);",
    ".a { color: #264653; }\n#bad { background: #2a9d8f; margin: 100px }",
    "\\definecolor{ink}{HTML}{264653}\n\\definecolor{sea}{RGB}{42,157,143}",
    "I used #264653 for the sky and #2a9d8f for the red sea.",
    "id: 20d04fe0-3aea-1069-a2d8-08002b30309d\ncolors: [264653, 2a9d8f]",
    "Palette 2024\n#264653\n#2a9d8f",
    "https://colorhunt.co/palette/2646532a9d8f",
    "My palette: https://coolors.co/264653-2a9d8f",
    "https://color.adobe.com/create/color-wheel?rgbvalues=0.149,0.2745,0.3255,0.1647,0.6157,0.5608",
  ])("%j has its two colours and no more", (text) => {
    expect([String(parsePalette(text)), String(createPalette(text))]).toEqual([PAIR, PAIR]);
    expect(warnings).toEqual([]);
  });
});

describe("slips", () => {
  it.each([
    ["264653\n1122\n2a9d8f", /"1122" on line 2.*leading zeros of 001122/],
    ["Ink 264653\nNight 1122\nSea 2a9d8f", /leading zeros of 001122/],
    ["name,hex\nA,264653\nB,2.65E+05", /power of ten/],
    ["#264653, #2a9d8g", /"#2a9d8g" on line 1 is not a colour/],
    ['["#264653", "2a9d8"]', /"2a9d8"/],
    ["#264653\n#2a9d8f\nff00o0", /"ff00o0" on line 3/],
    ["red, gren, blue", /"gren"/],
    ["colorMode(HSB);\nfill(200, 50, 50);", /changes colorMode/],
    ["https://example.test/palettes/7", /does not spell out its colours/],
  ])("%j is refused with its cause", (text, message) => {
    expect(() => parsePalette(text)).toThrow(message);
  });

  it("warns that three digits among six may have lost their zeros", () => {
    expect(parsePalette("264653\n123\n2a9d8f").get(1)).toBe("#112233");
    expect(warnings).toEqual([expect.stringMatching(/leading zeros of 000123/)]);
  });
});

describe("any palette in any dressing", () => {
  const levels = (color) => levelsOf(color).join(", ");
  const notations = [
    (color) => color,
    (color) => color.toUpperCase(),
    (color) => color.slice(1),
    (color) => `"${color}"`,
    (color) => `'${color.slice(1)}'`,
    (color) => `0x${color.slice(1)}`,
    (color) => `0xFF${color.slice(1).toUpperCase()}`,
    (color) => `rgb(${levels(color)})`,
    (color) => `color(${levels(color)})`,
    (color) => `(${levels(color)})`,
    (color) => `[${levels(color)}]`,
    (color) => `${color} rgb(${levels(color)})`,
  ];
  const rows = [
    (color) => color,
    (color, name) => `${name}: ${color}`,
    (color, name) => `"${name}": ${color}`,
    (color, name) => `${name} = ${color}`,
    (color, name) => `${name} ${color}`,
    (color, name) => `${name}\t${color}`,
    (color, name) => `${color} ${name}`,
    (color, name) => `${color} - ${name}`,
    (color, name) => `${color} /* ${name} */`,
    (color, name) => `{ name: "${name}", value: ${color} }`,
  ];
  const layouts = [
    (items) => items.join("\n"),
    (items) => items.join("\r\n\r\n"),
    (items) => items.join(", "),
    (items) => items.map((item, index) => `${index + 1}. ${item}`).join("\n"),
    (items) => `# My colours\n\n${items.map((item) => `- ${item}`).join("\n")}\n`,
    (items) => `// version 100\nconst inks = [\n  ${items.join(",\n  ")},\n];`,
    (items) => `colors:\n  ${items.join("\n  ")}`,
  ];
  const level = fc.oneof(fc.integer({ min: 2, max: 255 }), fc.constantFrom(0, 17, 170, 255));
  const color = fc
    .tuple(level, level, level)
    .map((three) => `#${Buffer.from(three).toString("hex")}`);
  const name = fc.constantFrom(
    "Ink",
    "Navy",
    "Coffee",
    "Facade",
    "Blue1",
    "Sea green",
    "Crème",
    "100",
    "900",
    "Tan",
    "sand",
  );
  const palette = fc.uniqueArray(fc.tuple(color, name), {
    minLength: 2,
    maxLength: 6,
    selector: ([value]) => value,
  });

  it("reads back exactly, warns, or is refused", () => {
    const outcomes = { read: 0, other: 0 };
    const pick = (list) => fc.constantFrom(...list);
    const text = fc
      .tuple(palette, pick(notations), pick(rows), pick(layouts))
      .map(([swatches, spell, row, layout]) => [
        layout(swatches.map(([value, label]) => row(spell(value), label))),
        swatches.map(([value]) => value),
      ]);
    const property = fc.property(text, ([written, colors]) => {
      warnings.length = 0;
      let found;
      try {
        found = parsePalette(written).getColors();
      } catch (error) {
        expect(error.message).toMatch(/^parsePalette: /);
      }
      outcomes[String(found) === String(colors) ? "read" : "other"]++;
      if (found && warnings.length === 0) expect(found).toEqual(colors);
    });
    fc.assert(property, { numRuns: 3000 });
    // Refusing everything would pass the property.
    expect(outcomes.other / outcomes.read).toBeLessThan(0.03);
  });
});
