import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import * as entry from "../src";

const directory = fileURLToPath(new URL("..", import.meta.url));

/** Every member of the VectorArray class that this package follows. */
const ORIGINAL_NAMES = `
  ORIGIN X_AXIS Y_AXIS Z_AXIS add addRandomness addScalar addScaledVector addVectors
  angleBetweenPoints angleBetweenVectors angleTo applyMatrix3 applyMatrix4 applyQuaternion
  areaOfTriangle bezier calcNormalFromIndexedPathNewellMethod calcNormalFromPath
  calcNormalFromPathNewellMethod calcNormalFromThreePoints calcNormalFromTwoPoints ceil clamp
  clampLength clampScalar clone closeTo computeMajorAxis computePathArea computePathCenter
  concaveHullXY copy copyAtOffset copyFromPoint create cross crossProductFromThreePoints
  crossVectors distanceInVectorDirection distanceTo distanceToSquared distanceXY distanceXZ
  distanceYZ divide divideScalar dot equals fitExtents fitExtentsToPoints fitExtentsToSphere
  floor getComponent intersectLineSegmentsXY isInsideTriangle length lengthSq lerp lerpVectors
  manhattanDistanceTo manhattanLength max maxOf min minOf multiply multiplyScalar
  multiplyVectorByScalar multiplyVectors negate normalize normalizedVectorBetween
  pointCloud_Fibonacci pointCloud_Geodesic pointCloud_LatLong pointCloud_Random
  polarPoints_Fibonacci polarPoints_Geodesic polarPoints_Random polarToCartesian polarToStereo
  random randomColor randomDirection rotateBySphericalCoordinates rotatePointAroundAxis
  rotatePointsAroundAxis round roundToZero scale set setComponent setComponents setLength
  setScalar setX setY setZ slerpVectors sortSegmentsIntoPaths sphericalInterpolate
  stereoToCartesian sub subScalar subVectors swapAxis toSphericalCoordinates
  translateBySphericalCoordinates translateInVectorDirection validate validateAs2D
  vectorBetween
`.match(/\w+/g);

/** What a user's bundler makes of the built package. */
async function bundle(names) {
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: `export { ${names} } from "@p5-atelier/vector-array";`,
      resolveDir: directory,
    },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
    tsconfigRaw: {},
  });
  const inputs = Object.keys(Object.values(metafile.outputs)[0].inputs).join();
  return { code: outputFiles[0].text, hasHull: inputs.includes("concaveman") };
}

describe("exports", () => {
  it("has every name of the original", () => {
    expect(ORIGINAL_NAMES.filter((name) => !(name in entry))).toEqual([]);
  });

  it("has the same members in the namespace as by name", () => {
    const { VectorArray, ...named } = entry;
    expect(VectorArray).toEqual(named);
  });

  it("finds a hull through require, although concaveman is an ES module", () => {
    const program = `const { concaveHullXY } = require("@p5-atelier/vector-array/hull");
      console.log(JSON.stringify(concaveHullXY([[0, 0], [1, 0], [1, 1], [0, 1]])))`;
    const output = execFileSync(process.execPath, ["--eval", program], { cwd: directory });
    expect(JSON.parse(output.toString())).toHaveLength(5);
  });

  it("has types that keep the kind of `out`, and that fit p5's", () => {
    const program = ts.createProgram([`${directory}test/fixtures/types.ts`], {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      types: [],
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    });
    const problems = ts.getPreEmitDiagnostics(program);
    expect(problems.map((each) => ts.flattenDiagnosticMessageText(each.messageText, " "))).toEqual(
      [],
    );
  });
});

describe("tree shaking", () => {
  it("bundles add alone to under 300 bytes", async () => {
    const { code } = await bundle("add");
    expect(code.length).toBeLessThan(300);
    const { add } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    expect(add([1, 2, 3], [10, 20, 30])).toEqual([11, 22, 33]);
  });

  it("includes concaveman only for those who import the hull", async () => {
    const others = Object.keys(entry).filter((name) => !/^(VectorArray|concaveHullXY)$/.test(name));
    expect((await bundle(others.join())).hasHull).toBe(false);
    expect((await bundle("concaveHullXY")).hasHull).toBe(true);
  });

  it("includes the WebAssembly only for those who import bulk functions", async () => {
    expect((await bundle("computeNormals, NeighborGrid")).code).not.toContain("WebAssembly");
    expect((await bundle("bulkAdd")).code).toContain("WebAssembly");
  });
});
