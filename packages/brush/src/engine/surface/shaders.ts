import { fail, linkProgram, type GlContext } from "@p5-atelier/core";
import { BLUE_LUMINANCE, GREEN_LUMINANCE, PILING_STARTS, RED_LUMINANCE } from "../kernels/mixing";
import { BANDS_TO_RGB, BLACK_FLOOR, RGB_TO_BANDS } from "../pigment/spectra";

const HEADER = `#version 300 es
precision highp float;
precision highp sampler2D;
`;

const MIX_VERTEX = `${HEADER}
in vec2 corner;
void main() { gl_Position = vec4(corner, 0, 1); }`;

/** WebGL 1 and 2 both understand this language, so copying works on either. */
const COPY_VERTEX = "attribute vec2 corner; void main() { gl_Position = vec4(corner, 0, 1); }";

/** Copies `paint`, whose top edge is at `origin`. A negative height in `size` turns it over. */
const COPY = `precision highp float;
uniform highp sampler2D paint;
uniform vec2 origin, size;
void main() { gl_FragColor = texture2D(paint, (gl_FragCoord.xy - origin) / size); }`;

/** Four bands of a matrix, one column for each of red, green and blue. */
function half(matrix: number[][], first: number): string {
  return `mat3x4(${matrix.flatMap((row) => row.slice(first, first + 4)).join()})`;
}

/**
 * Mixes one ink into `ground` by the coverage in `paint`, as kernels/mixing.ts does. The ink's fourth
 * number is 1 if it piles up, and −1 if it covers.
 */
const MIX = `${HEADER}
uniform sampler2D paint, ground;
uniform vec2 origin, size;
uniform vec4 ink;
out vec4 color;

vec3 toLinear(vec3 c) {
  return ${BLACK_FLOOR} + mix(c / 12.92, pow((c + .055) / 1.055, vec3(2.4)), step(.04045, c));
}
vec4 absorption(vec4 r) { return (1. - r) * (1. - r) / (2. * r); }
vec4 blend(mat3x4 bands, vec3 below, vec3 above, float belowPart, float abovePart) {
  vec4 k = absorption(bands * below) * belowPart + absorption(bands * above) * abovePart;
  return 1. / (1. + k + sqrt(k * (k + 2.)));
}

void main() {
  float cover = texture(paint, (gl_FragCoord.xy - origin) / size).r;
  if (cover == 0.) discard;
  vec4 pixel = clamp(texelFetch(ground, ivec2(gl_FragCoord.xy), 0), 0., 1.);
  if (ink.a < 0.) {
    color = mix(pixel, vec4(ink.rgb, 1), cover);
    return;
  }
  float shown = pixel.a * (1. - cover);
  float paleness = min(ink.r, min(ink.g, ink.b));
  float excess = ink.a * max(0., cover - ${PILING_STARTS}) * (1. - paleness * paleness);
  vec3 above = toLinear(max(ink.rgb * (1. - .5 * excess) - excess * 60. / 255., 0.));
  vec3 below = toLinear(min(pixel.rgb / max(pixel.a, 1e-6), 1.));
  vec3 luminance = vec3(${RED_LUMINANCE}, ${GREEN_LUMINANCE}, ${BLUE_LUMINANCE});
  vec2 parts = vec2(shown * shown * dot(below, luminance), cover * cover * dot(above, luminance));
  parts /= parts.x + parts.y;
  vec3 mixed = clamp(
    blend(${half(RGB_TO_BANDS, 0)}, below, above, parts.x, parts.y) * ${half(BANDS_TO_RGB, 0)} +
    blend(${half(RGB_TO_BANDS, 4)}, below, above, parts.x, parts.y) * ${half(BANDS_TO_RGB, 4)},
    1e-9, 1.);
  mixed = mix(mixed * 12.92, 1.055 * pow(mixed, vec3(1. / 2.4)) - .055, step(.0031308, mixed));
  color = vec4(mixed, 1) * (cover + shown);
}`;

/** A linked program and its uniforms. */
export interface Shader {
  readonly program: WebGLProgram;
  readonly origin: WebGLUniformLocation | null;
  readonly size: WebGLUniformLocation | null;
  readonly ink: WebGLUniformLocation | null;
}

/** Builds a program that takes `paint` from texture unit 0 and `ground` from 1, and selects it. */
export function createShader(gl: GlContext, name: "copy" | "mix"): Shader {
  const program = gl.createProgram();
  const shaders = [
    [gl.VERTEX_SHADER, name === "mix" ? MIX_VERTEX : COPY_VERTEX],
    [gl.FRAGMENT_SHADER, name === "mix" ? MIX : COPY],
  ] as const;
  gl.bindAttribLocation(program, 0, "corner");
  if (!linkProgram(gl, program, shaders)) {
    fail("brush", `WebGL could not build a shader. ${gl.getProgramInfoLog(program) ?? ""}`);
  }
  gl.useProgram(program);
  gl.uniform1i(gl.getUniformLocation(program, "ground"), 1);
  const [origin, size, ink] = ["origin", "size", "ink"].map((uniform) =>
    gl.getUniformLocation(program, uniform),
  );
  return { program, origin, size, ink };
}
