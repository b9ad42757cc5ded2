import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { waitForPicture } from "@p5-atelier/tooling";
import { useHarness } from "@p5-atelier/tooling/testing";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { useFolder } from "./command";

const harness = useHarness();
const { write, read, run, path } = useFolder();
const templates = readdirSync(new URL("../templates", import.meta.url)).map((file) =>
  file.replace(".js", ""),
);

/** What an editor would underline. */
function typeErrors(folder) {
  const { config } = ts.readConfigFile(`${folder}/jsconfig.json`, ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder, {
    allowJs: true,
    checkJs: true,
    types: [],
  });
  const program = ts.createProgram(fileNames, { ...options, noEmit: true });
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
}

describe("new", () => {
  it.each(templates)(
    "makes a %s sketch that opens from disk, asks for nothing, and has types",
    async (template) => {
      expect((await run(["new", "my first & best", "--template", template])).code).toBe(0);
      const { page, problems, blocked } = await harness.open({ p5: false });
      await page.goto(pathToFileURL(path("my first & best/index.html")).href);
      await waitForPicture(page);
      expect([problems, blocked]).toEqual([[], []]);
      write({ "my first & best/slip.js": "circle({}, 1, 2);" });
      expect(typeErrors(path("my first & best"))).toEqual([
        expect.stringMatching(/'\{\}' is not assignable/),
      ]);
    },
  );

  it("never overwrites", async () => {
    write({ "mine/sketch.js": "mine" });
    expect(await run("new mine")).toMatchObject({
      code: 1,
      said: expect.stringMatching(/exists already/),
    });
    expect([readdirSync(path("mine")), String(read("mine/sketch.js"))]).toEqual([
      ["sketch.js"],
      "mine",
    ]);
  });
});
