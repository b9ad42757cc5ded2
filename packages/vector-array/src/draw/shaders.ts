// The matrices have p5's names, so that what follows p5's shaders, such as a hologram, follows these.

/** The lights beyond these are left out. p5 has five of each kind. */
export const MOST_LIGHTS = 10;

/** Where each attribute is bound. */
export const LOCATIONS = { vertex: 0, position: 1, other: 2, color: 3, size: 4, normal: 5 };

const head = (position: number): string => `#version 300 es
layout(location = ${position}) in vec3 aPlace;
layout(location = 2) in vec3 aOther;
layout(location = 3) in vec4 aColor;
layout(location = 4) in float aSize;
uniform mat4 uModelViewMatrix, uProjectionMatrix;
uniform vec4 uColorScale;
uniform vec2 uPixels;
uniform float uDensity;
uniform bool uRecedes;
out vec4 vColor;

float pixelsWide(vec4 clip) {
  return aSize * (uRecedes ? abs(uProjectionMatrix[1][1]) * uPixels.y / 2.0 / clip.w : uDensity);
}
vec4 project(vec3 point) {
  return uProjectionMatrix * uModelViewMatrix * vec4(point, 1.0);
}
vec4 ownColor() {
  return clamp(aColor * uColorScale, 0.0, 1.0);
}
`;

const fragment = (inputs: string, coverage: string): string => `#version 300 es
precision highp float;
in vec4 vColor;
${inputs}
out vec4 color;
void main() {
  float opacity = vColor.a * (${coverage});
  // What is invisible must not hide what is drawn behind it later.
  if (!(opacity > 0.0)) discard;
  color = vec4(vColor.rgb, 1.0) * opacity;
}`;

const POINT = `
out float vWidth;
void main() {
  gl_Position = project(aPlace);
  float width = pixelsWide(gl_Position);
  vWidth = max(width, 1.0);
  vColor = ownColor();
  // A disc smaller than a pixel is a pixel wide, and fainter.
  vColor.a *= width > 0.0 ? min(1.0, width * width) : 0.0;
  gl_PointSize = vWidth + 1.0;
}`;

const LINE = `
out vec4 vAcross;
flat out vec2 vExtent;
layout(location = 0) in vec2 aCorner;
void main() {
  vec4 start = project(aPlace), end = project(aOther);
  // Cut at the near plane, or an end behind the eye would turn the line round.
  float before = start.z + start.w, after = end.z + end.w;
  vec4 cut = mix(start, end, before / (before - after));
  if (before < 0.0 && after > 0.0) start = cut;
  if (after < 0.0 && before > 0.0) end = cut;
  vec2 along = (end.xy / end.w - start.xy / start.w) * uPixels / 2.0;
  float span = length(along);
  along = span > 0.0 ? along / span : vec2(1.0, 0.0);
  vec4 here = aCorner.x < 0.0 ? start : end;
  float width = pixelsWide(here), reach = max(width, 1.0) / 2.0 + 0.5;
  vec2 offset = reach * (aCorner.x * along + aCorner.y * vec2(-along.y, along.x));
  gl_Position = here + vec4(2.0 * offset / uPixels * here.w, 0.0, 0.0);
  // Times w, and divided again for each pixel, so that these vary evenly across the screen.
  vAcross = vec4(aCorner.x < 0.0 ? -reach : span + reach, aCorner.y * reach, reach, 1.0) * here.w;
  vExtent = vec2(0.0, span);
  vColor = ownColor();
  vColor.a *= clamp(width, 0.0, 1.0);
}`;

const instance = (): string => `
layout(location = 0) in vec3 aVertex;
layout(location = 5) in vec3 aNormal;
uniform mat4 uViewMatrix;
uniform int uLightCount;
uniform vec3 uAmbient, uLightColors[${MOST_LIGHTS}];
uniform vec4 uLightPlaces[${MOST_LIGHTS}];
void main() {
  vec3 forward = dot(aOther, aOther) > 0.0 ? normalize(aOther) : vec3(1.0, 0.0, 0.0);
  vec3 side = dot(forward.xy, forward.xy) > 0.0 ? normalize(vec3(-forward.y, forward.x, 0.0)) : vec3(0.0, 1.0, 0.0);
  mat3 turn = mat3(forward, side, cross(forward, side));
  vec4 seen = uModelViewMatrix * vec4(aPlace + turn * aVertex * max(aSize, 0.0), 1.0);
  gl_Position = uProjectionMatrix * seen;
  vec3 normal = normalize(transpose(inverse(mat3(uModelViewMatrix))) * turn * aNormal);
  vec3 light = uAmbient;
  for (int index = 0; index < uLightCount; index++) {
    vec4 place = uViewMatrix * uLightPlaces[index];
    vec3 way = uLightPlaces[index].w > 0.0 ? seen.xyz - place.xyz : place.xyz;
    // The strength of p5's own matt shading.
    light += 0.73 * uLightColors[index] * max(0.0, -dot(normalize(way), normal));
  }
  vColor = ownColor() * vec4(light, 1.0);
}`;

/** What can be drawn. */
export type Kind = "points" | "lines" | "instances";

/** The vertex and fragment shaders for a kind of mark. */
export function shadersFor(kind: Kind): [string, string] {
  if (kind === "instances") return [head(LOCATIONS.position) + instance(), fragment("", "1.0")];
  if (kind === "points") {
    const coverage = "min(1.0, (0.5 - length(gl_PointCoord - 0.5)) * (vWidth + 1.0))";
    return [head(LOCATIONS.vertex) + POINT, fragment("in float vWidth;", coverage)];
  }
  const inputs = `in vec4 vAcross;
flat in vec2 vExtent;
float inside(vec3 at) {
  return at.z - length(vec2(at.x - clamp(at.x, vExtent.x, vExtent.y), at.y));
}`;
  return [
    head(LOCATIONS.position) + LINE,
    fragment(inputs, "min(1.0, inside(vAcross.xyz / vAcross.w))"),
  ];
}
