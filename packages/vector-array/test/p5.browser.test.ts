import { useHarness } from "@p5-atelier/tooling/testing";
import { describe, expect, it } from "vitest";
import * as V from "../src";
import { expectClose, samplePacked } from "./helpers";

const harness = useHarness();
const bundles = ["vector-array"];

describe.each([2, 1])("on p5 %i", (p5) => {
  async function openIdle(canvas) {
    const sketch = `function setup() { ${canvas}; noLoop(); window.ready = true }`;
    const opened = await harness.open({ p5, bundles, sketch });
    await opened.page.waitForFunction("window.ready");
    return opened;
  }

  it("agrees with p5.Vector, converts both ways, and follows randomSeed in global mode", async () => {
    const { page, problems } = await openIdle("noCanvas()");
    const pairs = await page.evaluate(
      (samples) => {
        const V = VectorArray;
        const make = (array) => createVector(...array);
        const read = (vector) => V.fromP5Vector([], vector);
        return samples.flatMap((a, index) => {
          const b = samples.at(index - 1);
          const [angle, other] = b;
          const flat = [a[0], a[1]];
          return [
            [V.heading(a), make(flat).heading()],
            [V.setHeading(V.create(flat), angle), read(make(flat).setHeading(angle))],
            [V.rotate(V.create(flat), angle), read(make(flat).rotate(angle))],
            [V.limit([...a], 4), read(make(a).limit(4))],
            [V.reflect([...a], b), read(make(a).reflect(make(b)))],
            [V.rem([...a], b), read(make(a).rem(make(b)))],
            [V.rem([...a], 1.5), read(make(a).rem(1.5))],
            [V.signedAngleTo(a, b), make(a).angleBetween(make(b))],
            [V.slerpVectors([], a, b, 0.3), read(make(a).slerp(make(b), 0.3))],
            [V.fromAngle([], angle, 2), read(p5.Vector.fromAngle(angle, 2))],
            [V.fromAngles([], angle, other, 2), read(p5.Vector.fromAngles(angle, other, 2))],
            [V.create(make(a)), a],
          ];
        });
      },
      V.unpackVectors(samplePacked(20, 1, 5)),
    );
    for (const [ours, theirs] of pairs) expectClose(ours, theirs);

    const results = await page.evaluate(() => {
      const V = VectorArray;
      const read = ({ x, y, z }) => [x, y, z];
      const tiny = [1e-17, -1e-15, 2];
      const made = V.toP5Vector([0, 2, 3]);
      const flat = createVector(1, 2);
      const seeded = (seed) => (randomSeed(seed), [V.random([]), V.pointCloud_Random(7)]);
      angleMode(DEGREES);
      return {
        clamped: [V.clampToZero([...tiny]), read(createVector(...tiny).clampToZero())],
        made: [made instanceof p5.Vector, ...read(made), V.toP5Vector([0, 2]).heading()],
        overwritten: [V.toP5Vector([4, 5, 6], flat) === flat, ...read(flat)],
        packed: [...V.packVectors([createVector(1, 2), createVector(3, 4, 5)])],
        seeded: [seeded(1), seeded(1), seeded(2)],
      };
    });
    expect(results.clamped[0]).toEqual(results.clamped[1]);
    expect(results.made).toEqual([true, 0, 2, 3, 90]);
    expect(results.overwritten).toEqual([true, 4, 5, 6]);
    expect(results.packed).toEqual([1, 2, 0, 3, 4, 5]);
    expect(results.seeded[0]).toEqual(results.seeded[1]);
    expect(results.seeded[0]).not.toEqual(results.seeded[2]);
    expect(problems).toEqual([]);
  });

  it("gives sketches that start together their own randomness, in setup, draw and events", async () => {
    const sketch = `
      window.histories = [1, 2].map((seed) => {
        const draws = { ours: [], expected: [] };
        new p5((p) => {
          const note = () => void draws.ours.push(...VectorArray.random([]));
          p.setup = () => {
            p.noLoop();
            p.randomSeed(seed);
            draws.expected = Array.from({ length: 9 }, () => p.random());
            p.randomSeed(seed);
            note();
          };
          p.draw = note;
          p.keyPressed = note;
        });
        return draws;
      });`;
    const { page, problems } = await harness.open({ p5, minified: true, bundles, sketch });
    await page.waitForFunction("histories.every(({ ours }) => ours.length === 6)");
    await page.keyboard.press("a");
    await page.waitForFunction("histories.every(({ ours }) => ours.length === 9)");
    for (const { ours, expected } of await page.evaluate("histories"))
      expect(ours).toEqual(expected);
    expect(problems).toEqual([]);
  });

  it("follows a sketch when p5 arrives later, as in a bundler, until it is removed", async () => {
    const scripts = [`/p5/${p5}/p5.min.js`];
    const { page, problems } = await harness.open({ p5: false, bundles, scripts });
    const { ours, expected, afterwards } = await page.evaluate(async () => {
      const result = {};
      const sketch = await new Promise((resolve) => {
        new p5((p) => {
          VectorArray.followSketch(p);
          p.setup = () => {
            p.randomSeed(5);
            result.expected = [p.random(), p.random(), p.random()];
            p.randomSeed(5);
            result.ours = VectorArray.random([]);
            p.randomSeed(5);
            setTimeout(resolve, 0, p);
          };
        });
      });
      await sketch.remove();
      return { ...result, afterwards: VectorArray.random([]) };
    });
    expect(ours).toEqual(expected);
    expect(afterwards).not.toEqual(expected);
    expect(problems).toEqual([]);
  });

  it("computes a p5.Geometry's normals, which p5 then lights", async () => {
    const { page, problems } = await openIdle("createCanvas(60, 60, WEBGL)");
    const results = await page.evaluate(() => {
      const V = VectorArray;
      const read = (vectors) => vectors.map((vector) => V.create(vector));
      const build = (shape) => buildGeometry(() => (noStroke(), shape()));
      const shade = (geometry) => {
        freeGeometry(geometry);
        background(0);
        push();
        noStroke();
        directionalLight(255, 255, 255, 0, 0, -1);
        model(geometry);
        pop();
        return get(38, 38)[0];
      };

      const [ours, theirs] = [0, 1].map(() => build(() => torus(20, 8, 48, 32)));
      const isReturned = V.computeNormals(ours, FLAT) === ours;
      theirs.computeNormals(FLAT);
      const flat = [read(ours.vertexNormals), read(theirs.vertexNormals)];

      const ball = V.computeNormals(
        build(() => sphere(20, 24, 16)),
        SMOOTH,
      );
      const smooth = [read(ball.vertexNormals), read(ball.vertices).map((at) => V.normalize(at))];

      const corners = ({ faces, vertices, uvs, vertexColors }) =>
        faces
          .flat()
          .map((at) => [
            V.create(vertices[at]),
            uvs.slice(at * 2, at * 2 + 2),
            vertexColors.slice(at * 4, at * 4 + 4),
          ]);
      const gem = build(() => (fill(255, 0, 0), torus(20, 8, 5, 4)));
      const before = corners(gem);
      V.computeNormals(gem, "segmented");
      const facets = [
        gem.faces.map((face) => read(face.map((at) => gem.vertexNormals[at]))),
        gem.faces.map((face) =>
          Array(3).fill(
            V.calcNormalFromThreePoints([], ...read(face.map((at) => gem.vertices[at]))),
          ),
        ),
      ];

      const cube = build(() => (fill(255), box(20)));
      const shades = [FLAT, SMOOTH].map((shading) => shade(V.computeNormals(cube, shading)));

      const normals = cube.vertexNormals;
      cube.faces.push([0, 1, 99]);
      let error;
      try {
        V.computeNormals(cube, "segmented");
      } catch ({ message }) {
        error = message;
      }
      const isIntact = cube.vertexNormals === normals && cube.vertices.length === 24;
      const areVectors = normals.every((normal) => normal instanceof p5.Vector);
      const kept = [corners(gem), before];
      return {
        flat,
        smooth,
        facets,
        kept,
        shades,
        error,
        flags: [isReturned, isIntact, areVectors],
      };
    });
    // p5 weights a face by its first corner, so the two differ a little.
    expectClose(...results.flat, 0.08);
    expectClose(...results.smooth, 0.01);
    expectClose(...results.facets);
    expect(results.kept[0]).toEqual(results.kept[1]);
    expect(results.shades[0]).toBeGreaterThan(results.shades[1] + 20);
    expect(results.shades[1]).toBeGreaterThan(50);
    expect(results.error).toMatch(/face 12 uses vertices \[0, 1, 99\]; there are 24/);
    expect(results.flags).toEqual([true, true, true]);
    expect(problems).toEqual([]);
  });
});

describe("without p5", () => {
  it("gives the same bits when a content security policy forbids WebAssembly", async () => {
    harness.server.files.set(
      "/simulate.js",
      `const V = VectorArray;
      const points = V.packVectors(V.pointCloud_Fibonacci(1001, 5));
      const matrix = V.composeMatrix4([], [0.1, 0.2, 0.3], [0, 0.6, 0, 0.8], 1.1);
      for (let step = 0; step < 100; step++) {
        V.bulkLimit(points, V.bulkApplyMatrix4(points, points, matrix), 7);
      }
      document.title = JSON.stringify({ simd: V.isSimdAvailable(), points: [...points] });`,
    );
    const run = async (name, policy) => {
      harness.server.files.set(
        `/${name}.html`,
        `<meta http-equiv="Content-Security-Policy" content="script-src ${policy}">
        <script src="/packages/vector-array/dist/vector-array.min.js"></script>
        <script src="/simulate.js"></script>`,
      );
      return JSON.parse(await (await harness.visit(`/${name}.html`)).page.title());
    };
    const allowed = await run("allowed", "'self' 'wasm-unsafe-eval'");
    const blocked = await run("blocked", "'self'");
    expect([allowed.simd, blocked.simd]).toEqual([true, false]);
    expect(blocked.points).toEqual(allowed.points);
    expect(new Set(allowed.points).size).toBeGreaterThan(1000);
  });
});
