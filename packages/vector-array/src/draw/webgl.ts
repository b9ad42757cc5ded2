// Draws a batch in WEBGL with one draw call, into whatever p5 is drawing on.
import {
  activeFramebufferOf,
  applyBlendMode,
  densityOf,
  fail,
  linkProgram,
  matricesOf,
  rendererOf,
  webglStyleOf,
  type WebglStyle,
} from "@p5-atelier/core";
import { createMatrix4, multiplyMatrices4 } from "../vector/matrix";
import type { Batch, Column } from "./batch";
import { LOCATIONS, MOST_LIGHTS, shadersFor, type Kind } from "./shaders";
import type { Mesh } from "./shapes";

type Gl = WebGL2RenderingContext;

/** What one kind of mark is drawn with. */
interface Pipeline {
  program: WebGLProgram;
  vertexArray: WebGLVertexArrayObject;
  /** By attribute location, and then for indices. */
  buffers: WebGLBuffer[];
  uniforms: Map<string, WebGLUniformLocation | null>;
}

const INDICES = 6;
const LINE_CORNERS = [-1, -1, 1, -1, -1, 1, 1, 1];
const pipelines = /* @__PURE__ */ new WeakMap<Gl, Partial<Record<Kind, Pipeline>>>();

function pipelineFor(gl: Gl, kind: Kind): Pipeline {
  if (!pipelines.has(gl)) {
    pipelines.set(gl, {});
    gl.canvas.addEventListener("webglcontextlost", () => pipelines.delete(gl), { once: true });
  }
  const known = pipelines.get(gl)!;
  if (known[kind]) return known[kind];
  const program = gl.createProgram();
  const [vertex, fragment] = shadersFor(kind);
  const shaders = [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ] as const;
  if (!linkProgram(gl, program, shaders)) {
    fail("VectorArray", `the shader for ${kind} did not compile: ${gl.getProgramInfoLog(program)}`);
  }
  const buffers = Array.from({ length: INDICES + 1 }, () => gl.createBuffer());
  return (known[kind] = {
    program,
    vertexArray: gl.createVertexArray(),
    buffers,
    uniforms: new Map(),
  });
}

function setUniforms(
  gl: Gl,
  pipeline: Pipeline,
  target: object,
  style: WebglStyle,
  recedes: boolean,
): void {
  const at = (name: string): WebGLUniformLocation | null => locationOf(gl, pipeline, name);
  const { model, view, projection } = matricesOf(target)!;
  const [, , width, height] = gl.getParameter(gl.VIEWPORT) as Int32Array;
  const modelView = multiplyMatrices4(createMatrix4(), view, model);
  gl.uniformMatrix4fv(at("uModelViewMatrix"), false, Float32Array.from(modelView));
  gl.uniformMatrix4fv(at("uViewMatrix"), false, Float32Array.from(view));
  gl.uniformMatrix4fv(at("uProjectionMatrix"), false, Float32Array.from(projection));
  gl.uniform2f(at("uPixels"), width, height);
  const framebuffer = activeFramebufferOf(target) as { density: number } | undefined;
  gl.uniform1f(at("uDensity"), framebuffer?.density ?? densityOf(target));
  gl.uniform1i(at("uRecedes"), Number(recedes));

  const lights = style.lighting?.lights.slice(0, MOST_LIGHTS) ?? [];
  gl.uniform3fv(at("uAmbient"), style.lighting?.ambient ?? [1, 1, 1]);
  gl.uniform1i(at("uLightCount"), lights.length);
  if (lights.length === 0) return;
  gl.uniform3fv(
    at("uLightColors"),
    lights.flatMap(({ color }) => color),
  );
  gl.uniform4fv(
    at("uLightPlaces"),
    lights.flatMap(({ place }) => place),
  );
}

function locationOf(
  gl: Gl,
  { program, uniforms }: Pipeline,
  name: string,
): WebGLUniformLocation | null {
  if (!uniforms.has(name)) uniforms.set(name, gl.getUniformLocation(program, name));
  return uniforms.get(name)!;
}

/** Feeds an attribute from a column, or with 1 in each component if there is none. */
function feed(
  gl: Gl,
  { buffers }: Pipeline,
  location: number,
  column: Column | undefined,
  divisor: number,
): void {
  if (!column) {
    gl.disableVertexAttribArray(location);
    return gl.vertexAttrib4f(location, 1, 1, 1, 1);
  }
  gl.bindBuffer(gl.ARRAY_BUFFER, buffers[location]);
  gl.bufferData(gl.ARRAY_BUFFER, column.values, gl.DYNAMIC_DRAW);
  gl.enableVertexAttribArray(location);
  gl.vertexAttribPointer(
    location,
    column.size,
    gl.FLOAT,
    false,
    4 * column.stride,
    4 * column.offset,
  );
  gl.vertexAttribDivisor(location, divisor);
}

function feedBatch(gl: Gl, pipeline: Pipeline, kind: Kind, batch: Batch, style: WebglStyle): void {
  const { positions, others, colors, sizes } = batch;
  const divisor = kind === "points" ? 0 : 1;
  const current = kind === "instances" ? style.fill : style.stroke;
  feed(gl, pipeline, divisor ? LOCATIONS.position : LOCATIONS.vertex, positions, divisor);
  feed(gl, pipeline, LOCATIONS.other, others, divisor);
  feed(gl, pipeline, LOCATIONS.color, colors, divisor);
  feed(
    gl,
    pipeline,
    LOCATIONS.size,
    sizes && { values: sizes, size: 1, stride: 1, offset: 0 },
    divisor,
  );
  if (!others) gl.vertexAttrib4f(LOCATIONS.other, 1, 0, 0, 1);
  if (!sizes && kind !== "instances") gl.vertexAttrib4f(LOCATIONS.size, style.weight, 0, 0, 1);
  const byte = 1 / 255;
  const scale = colors ? [byte, byte, byte, colors.size === 4 ? byte : current[3]] : current;
  gl.uniform4fv(locationOf(gl, pipeline, "uColorScale"), scale);
}

function drawShapes(gl: Gl, pipeline: Pipeline, kind: Kind, count: number, mesh?: Mesh): void {
  if (kind === "points") return gl.drawArrays(gl.POINTS, 0, count);
  if (!mesh) {
    const values = Float32Array.from(LINE_CORNERS);
    feed(gl, pipeline, LOCATIONS.vertex, { values, size: 2, stride: 2, offset: 0 }, 0);
    return gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, count);
  }
  const column = { values: mesh.vertices, size: 3, stride: 6, offset: 0 };
  feed(gl, pipeline, LOCATIONS.vertex, column, 0);
  feed(gl, pipeline, LOCATIONS.normal, { ...column, offset: 3 }, 0);
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, pipeline.buffers[INDICES]);
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, mesh.indices, gl.DYNAMIC_DRAW);
  gl.drawElementsInstanced(gl.TRIANGLES, mesh.indices.length, gl.UNSIGNED_INT, 0, count);
}

/** Draws a batch, and leaves WebGL as p5 believes it to be. */
export function drawInWebgl(target: object, kind: Kind, batch: Batch, mesh?: Mesh): void {
  const gl = rendererOf(target)!.drawingContext as Gl;
  if (gl.isContextLost()) return;
  const pipeline = pipelineFor(gl, kind);
  const style = webglStyleOf(target);
  const program = gl.getParameter(gl.CURRENT_PROGRAM) as WebGLProgram | null;
  const buffer = gl.getParameter(gl.ARRAY_BUFFER_BINDING) as WebGLBuffer | null;
  const vertexArray = gl.getParameter(gl.VERTEX_ARRAY_BINDING) as WebGLVertexArrayObject | null;
  applyBlendMode(target);
  gl.useProgram(pipeline.program);
  gl.bindVertexArray(pipeline.vertexArray);
  setUniforms(
    gl,
    pipeline,
    target,
    style,
    kind === "points" ? style.pointsRecede : style.linesRecede,
  );
  feedBatch(gl, pipeline, kind, batch, style);
  drawShapes(gl, pipeline, kind, batch.count, mesh);
  for (const location of [LOCATIONS.other, LOCATIONS.color, LOCATIONS.size]) {
    gl.vertexAttrib4f(location, 0, 0, 0, 1);
  }
  gl.bindVertexArray(vertexArray);
  gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
  gl.useProgram(program);
}
