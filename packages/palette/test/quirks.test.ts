import { describe, expect, it } from "vitest";
import { parsePalette } from "../src/standalone";
import { CMYK_ASE, GROUPED_ASE, QUIRKY_FILES, RIFF } from "./quirky-files";
import { namesOf, useWarnings } from "./support";

describe("files with other programs' quirks", () => {
  const warnings = useWarnings();

  it.each(Object.entries(QUIRKY_FILES))("reads %s", (_title, [bytes, expected]) => {
    const palette = parsePalette(bytes);
    const read = { colors: palette.getColors(), names: namesOf(palette), name: palette.name };
    expect(read).toMatchObject(expected);
    expect(warnings).toEqual([]);
  });

  it("keeps CMYK inks in their groups", () => {
    expect(parsePalette(CMYK_ASE).swatches).toMatchObject([
      { group: "Warm", original: { model: "cmyk" } },
      { group: "Cool", original: { model: "cmyk" } },
    ]);
  });

  it.each([
    ["a grouped ASE", "ase", GROUPED_ASE],
    ["a CMYK ASE", "ase", CMYK_ASE],
    ["a RIFF", "riff", RIFF],
  ])("rewrites %s byte for byte", (_title, format, bytes) => {
    const written = Buffer.from(parsePalette(bytes).toBytes(format));
    expect(written.toString("hex")).toBe(bytes.toString("hex"));
  });
});
