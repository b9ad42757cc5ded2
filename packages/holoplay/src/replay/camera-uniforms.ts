import { cameraOf, matricesOf } from "@p5-atelier/core";
import type { Gl } from "../engines/gpu/gpu";
import { multiply, shearProjection, slideEye, type Viewpoint } from "./view-matrices";

/** The public fields of a p5.Camera. */
export type CameraPose = Record<`${"eye" | "center"}${"X" | "Y" | "Z"}`, number>;

interface ProgramFacts {
  view: WebGLUniformLocation | null;
  modelView: WebGLUniformLocation | null;
  projection: WebGLUniformLocation | null;
  combined: WebGLUniformLocation | null;
  /** It would see its place in the quilt, rather than on the canvas. */
  readsPixelPosition: boolean;
}

const UNMOVED: Viewpoint = { slope: 0, distance: 0, scale: [1, 1] };

/** From the eye to the focal plane, which lies `focus` behind the point that it looks at. */
export function focalDistanceOf(camera: CameraPose, focus: number): number {
  const { eyeX, eyeY, eyeZ, centerX, centerY, centerZ } = camera;
  return Math.max(0, Math.hypot(eyeX - centerX, eyeY - centerY, eyeZ - centerZ) + focus);
}

/** Aims the draw call that p5 has just prepared at another view, by resetting its matrices. */
export class CameraUniforms {
  private readonly programs = new WeakMap<WebGLProgram, ProgramFacts>();
  private facts?: ProgramFacts;
  private matrices?: ReturnType<typeof matricesOf>;
  private distance = 0;
  private readonly modelView = new Float32Array(16);
  private readonly scratch = [0, 1, 2].map(() => new Float32Array(16));

  constructor(
    private readonly gl: Gl,
    private readonly sketch: object,
  ) {}

  get readsPixelPosition(): boolean {
    return this.facts?.readsPixelPosition ?? false;
  }

  /** Takes note of the current program and camera. */
  prepare(focus: number): void {
    const program = this.gl.getParameter(this.gl.CURRENT_PROGRAM) as WebGLProgram | null;
    this.facts = program ? (this.programs.get(program) ?? this.inspect(program)) : undefined;
    this.matrices = matricesOf(this.sketch);
    if (!this.matrices) return;
    const { model, view, projection } = this.matrices;
    multiply(this.modelView, view, model);
    // Overlays are drawn without perspective, and belong on the glass wherever the focus is.
    const isFlat = projection[11] === 0;
    this.distance = focalDistanceOf(cameraOf(this.sketch) as CameraPose, isFlat ? 0 : focus);
  }

  aim(slope: number, scale: readonly number[]): void {
    this.upload({ slope, scale, distance: this.distance });
  }

  /** p5 does not set a uniform again if it believes it unchanged. */
  restore(): void {
    this.upload(UNMOVED);
  }

  private upload(viewpoint: Viewpoint): void {
    const { gl, facts, matrices } = this;
    if (!facts || !matrices) return;
    const [projection, modelView, spare] = this.scratch;
    shearProjection(projection, matrices.projection, viewpoint);
    slideEye(modelView, this.modelView, viewpoint);
    if (facts.projection) gl.uniformMatrix4fv(facts.projection, false, projection);
    if (facts.modelView) gl.uniformMatrix4fv(facts.modelView, false, modelView);
    if (facts.view)
      gl.uniformMatrix4fv(facts.view, false, slideEye(spare, matrices.view, viewpoint));
    if (facts.combined)
      gl.uniformMatrix4fv(facts.combined, false, multiply(spare, projection, modelView));
  }

  private inspect(program: WebGLProgram): ProgramFacts {
    const { gl } = this;
    const sources = gl.getAttachedShaders(program)?.map((shader) => gl.getShaderSource(shader));
    const facts = {
      view: gl.getUniformLocation(program, "uViewMatrix"),
      modelView: gl.getUniformLocation(program, "uModelViewMatrix"),
      projection: gl.getUniformLocation(program, "uProjectionMatrix"),
      combined: gl.getUniformLocation(program, "uModelViewProjectionMatrix"),
      readsPixelPosition: /gl_FragCoord/.test(String(sources)),
    };
    this.programs.set(program, facts);
    return facts;
  }
}
