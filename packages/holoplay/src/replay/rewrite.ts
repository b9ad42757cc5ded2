// Changes to p5's shaders, and a sketch's own, for drawing into tiles.
import { COMMENT } from "./program-facts";

/** More would not fit in a vertex shader's uniforms on every GPU. */
export const MOST_INSTANCED_VIEWS = 100;

const VERSION = /^\s*#version 300 es.*\n/;
const MAIN = /\bvoid\s+main\s*\(/g;
/** A use of one of p5's matrices, rather than its declaration. */
const MATRIX = /(?<!mat4\s+)\bu(ModelView|View|Projection)Matrix\b/g;

/** `slideEye` and `shearProjection`, where `holoEye` has the slope and the eye's offset. */
const MOVES = `
highp mat4 holoSlide(highp mat4 m) {
  m[0].x -= holoEye.y * m[0].w; m[1].x -= holoEye.y * m[1].w;
  m[2].x -= holoEye.y * m[2].w; m[3].x -= holoEye.y * m[3].w;
  return m;
}
highp mat4 holoShear(highp mat4 m) { m[2] -= holoEye.x * m[0]; return m; }
`;

/** Draws instance n in tile n, cut off at its edges. `holoTiles` has each one's middle and half size. */
function instancedMain(views: number): string {
  return `
uniform highp vec4 holoTiles[${views}];
uniform highp float holoSlopes[${views}];
uniform highp vec2 holoFocus;
void main() {
  holoEye = holoSlopes[gl_InstanceID] * holoFocus.y * vec2(1.0, holoFocus.x);
  holoMain();
  highp vec4 place = gl_Position, tile = holoTiles[gl_InstanceID];
  gl_ClipDistance[0] = place.w + place.x;
  gl_ClipDistance[1] = place.w - place.x;
  gl_ClipDistance[2] = place.w + place.y;
  gl_ClipDistance[3] = place.w - place.y;
  gl_Position.xy = place.xy * tile.zw + tile.xy * place.w;
}`;
}

/** A shader that draws all `views` in one instanced call. Undefined if it cannot be made to. */
export function forEveryView(source: string, isVertex: boolean, views: number): string | undefined {
  const code = source.replace(COMMENT, " ");
  if (!VERSION.test(code) || code.includes("uModelViewProjectionMatrix")) return undefined;
  const moved = code
    .replace(VERSION, "")
    .replace(MATRIX, (name, kind) => `holo${kind === "Projection" ? "Shear" : "Slide"}(${name})`);
  if (!isVertex) return `#version 300 es\nflat in highp vec2 holoEye;${MOVES}${moved}`;
  const body = moved.replace(MAIN, "void holoMain(").replaceAll("gl_InstanceID", "0");
  const header = "#version 300 es\n#extension GL_ANGLE_clip_cull_distance : require\n";
  return `${header}flat out highp vec2 holoEye;${MOVES}${body}${instancedMain(views)}`;
}

/** A vertex shader whose points are `holoPointScale` times as wide. */
export function withScaledPoints(source: string): string {
  return `${source.replace(COMMENT, " ").replace(MAIN, "void holoMain(")}
uniform highp float holoPointScale;
void main() { holoMain(); gl_PointSize *= holoPointScale; }`;
}
