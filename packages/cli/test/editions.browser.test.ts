import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { describe, expect, it, vi } from "vitest";
import { useFolder } from "./command";

const { write, read, picture, render, run, path } = useFolder();

// What one seed stores must not reach the next.
const SKETCH = `const early = Math.random();
function setup() {
  createCanvas(40, 30);
  background(random(255), 255 * noise(1), 255 * Math.random());
  circle(40 * early, 15, getItem("size") ?? 10);
  storeItem("size", 30);
}`;
const manifestOf = (name) => JSON.parse(read(name));
const picturesIn = (folder) =>
  existsSync(path(folder))
    ? readdirSync(path(folder)).filter((name) => /^\d+\.png$/.test(name))
    : [];

describe("an edition", () => {
  it("has the pictures that its seeds give alone, and its shards add up to it", async () => {
    write({ "sketch.js": SKETCH });
    await render("sketch.js --seed 1-5,9 -o whole/{seed}.png");
    await render("sketch.js --seed 4 -o alone.png");
    for (const shard of [1, 2])
      await render(`sketch.js --seed 1-5,9 --shard ${shard}/2 --jobs 1 -o parts/{seed}.png`);

    const { pictures } = manifestOf("whole/manifest.json");
    const hashOf = (name) => createHash("sha256").update(read(name)).digest("hex");
    expect(pictures).toEqual(
      [1, 2, 3, 4, 5, 9].map((seed) => ({
        seed,
        file: `${seed}.png`,
        sha256: hashOf(`whole/${seed}.png`),
      })),
    );
    expect(new Set(pictures.map(({ sha256 }) => sha256)).size).toBe(6);
    expect(hashOf("alone.png")).toBe(pictures[3].sha256);
    const parts = [1, 2].flatMap(
      (shard) => manifestOf(`parts/manifest-${shard}-of-2.json`).pictures,
    );
    expect(parts.sort((first, second) => first.seed - second.seed)).toEqual(pictures);

    expect((await run("render sketch.js --seed 1-5,9 -o parts/{seed}.png")).out).toMatch(
      /6 were there already/,
    );
    expect(read("parts/contact-sheet.png").equals(read("whole/contact-sheet.png"))).toBe(true);
    expect(picture("whole/contact-sheet.png").width).toBeGreaterThan(3 * 240);
  });

  it("leaves only whole files when it is killed, and carries on", async () => {
    write({ "sketch.js": SKETCH });
    const command = "render sketch.js --with none --seed 1-24 -o edition/{seed}.png";
    const running = run(command);
    await vi.waitFor(() => expect(picturesIn("edition").length).toBeGreaterThan(5), {
      timeout: 60_000,
      interval: 10,
    });
    running.child.kill("SIGKILL");
    await running;
    expect(picturesIn("edition").length).toBeLessThan(24);
    for (const name of picturesIn("edition")) expect(picture(`edition/${name}`).width).toBe(40);

    const before = statSync(path("edition/1.png")).mtimeMs;
    write({ "edition/2.png": "damaged" });
    expect((await run(command)).code).toBe(0);
    expect([
      picturesIn("edition").length,
      statSync(path("edition/1.png")).mtimeMs,
      picture("edition/2.png").width,
    ]).toEqual([24, before, 40]);
    expect(readdirSync(path("edition")).filter((name) => name.endsWith(".part"))).toEqual([]);
  });

  it("goes on past seeds that fail or hang, and is made anew when the sketch changes", async () => {
    const sketch = (body) =>
      `function setup() { createCanvas(9, 9); const seed = +getURLParams().seed;\n${body} }`;
    const command = "render sketch.js --with none --seed 1-4 --timeout 8 -o edition/{seed}.png";
    write({
      "sketch.js": sketch(
        'if (seed === 2) throw new Error("unlucky"); while (seed === 3); background(seed);',
      ),
    });
    expect((await run(command)).said).toMatch(/2 of 4 seeds failed/);
    const fixture = JSON.parse(readFileSync(new URL("fixtures/manifest-1.json", import.meta.url)));
    const withoutHashes = (manifest) => ({
      ...manifest,
      pictures: manifest.pictures.map((each) => ({ ...each, sha256: each.sha256.length })),
    });
    expect(withoutHashes(manifestOf("edition/manifest.json"))).toEqual(withoutHashes(fixture));

    write({ "sketch.js": sketch("background(0);") });
    expect(await run(command)).toMatchObject({
      code: 0,
      said: expect.stringMatching(/every picture is the same/),
    });
  });
});
