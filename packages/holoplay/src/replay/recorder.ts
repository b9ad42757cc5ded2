// Lets a sketch's calls through to its canvas, and keeps them to be played for each view.
import { cameraOf, matricesOf, type Method, type Patches } from "@p5-atelier/core";
import type { Gl, Gpu } from "../engines/gpu/gpu";
import { lookingDistanceOf, type CameraPose } from "./camera-uniforms";
import { GlState, isSetting } from "./gl-state";
import { factsOf } from "./program-facts";
import {
  CANVAS,
  type Command,
  type Pose,
  type Recording,
  type Shape,
  type Step,
} from "./recording";
import { UploadSources } from "./upload-sources";
import { multiply } from "./view-matrices";

const CHANGES_PIXELS =
  /^(draw(Range)?(Arrays|Elements)|clear($|Buffer)|blitFramebuffer|copyTex(Sub)?Image2D|tex(Sub)?Image2D)/;
/** Calls that only have to be made again in their turn. */
const IN_TURN =
  /^(buffer(Sub)?Data|vertexAttrib|texParameter|generateMipmap|framebuffer(Texture|Renderbuffer)|drawBuffers|readBuffer|bind(BufferBase|BufferRange|Sampler))/;
const DELETES = /^delete(Buffer|Texture|Framebuffer|Renderbuffer|Program|VertexArray)$/;
const MOST_ATTACHMENTS = 4;
/** Two triangles. */
const SHEET_VERTICES = 6;

/** Hears of a step just before it runs, and runs it by calling `proceed`. */
export type StepListener = (step: Step, proceed: () => void) => void;

function copyOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const isList =
    Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
  return isList || value instanceof ArrayBuffer ? (value as unknown[]).slice(0) : value;
}

/** Whether a flat shape would face the camera, at the distance that it looks at. */
function facesCamera({ modelView, projection, distance }: Pose): boolean {
  const tilt = Math.hypot(modelView[2], modelView[6]) / Math.hypot(modelView[0], modelView[1]);
  return (
    tilt < 1e-4 && (projection[11] === 0 || Math.abs(modelView[14] + distance) < 1e-3 * distance)
  );
}

export class Recorder {
  private commands: Command[] = [];
  private steps: Required<Command>[] = [];
  /** Objects that the sketch has deleted, and the recording still needs. */
  private readonly deletions: Command[] = [];
  private readonly gl: Gl;
  private readonly state: GlState;
  private readonly sources = new UploadSources();
  /** By unit, the textures that have been bound since the last draw. */
  private readonly sampled = new Map<unknown, object>();
  private readonly attachments = new Map<object, object[]>();
  private readonly vertices = new WeakMap<object, Float32Array>();
  /** By attribute, the buffer that it reads three floats from. */
  private readonly pointers = new Map<number, object | undefined>();

  constructor(
    private readonly gpu: Gpu,
    private readonly sketch: object,
    patches: Patches,
    listener: StepListener,
  ) {
    const { context } = gpu;
    this.gl = gpu.gl;
    this.state = new GlState(gpu.gl);
    for (const name of Object.keys(WebGL2RenderingContext.prototype)) {
      const record = this.recorderFor(name, listener);
      if (record)
        patches.intercept(
          context,
          name,
          (original) =>
            (...args) =>
              record(args, original),
        );
    }
  }

  get isEmpty(): boolean {
    return this.commands.length + this.deletions.length === 0;
  }

  /** Hands over what has been recorded since the last time. It can be played only within `use`. */
  take(use?: (recording: Recording) => void): void {
    const recording = { prelude: this.state.restart(), commands: this.commands, steps: this.steps };
    [this.commands, this.steps] = [[], []];
    try {
      use?.(recording);
    } finally {
      this.sources.forget();
      this.attachments.clear();
      for (const { name, args } of this.deletions.splice(0)) {
        (Reflect.get(this.gl, name) as Method)(...args);
        if (args[0]) this.state.noteDeleted(args[0]);
      }
    }
  }

  private recorderFor(
    name: string,
    listener: StepListener,
  ): ((args: unknown[], original: Method) => void) | undefined {
    if (DELETES.test(name)) return (args) => void this.deletions.push({ name, args });
    const [isStep, isFollowed] = [CHANGES_PIXELS.test(name), isSetting(name)];
    if (!isStep && !isFollowed && !IN_TURN.test(name)) return undefined;
    const isUniform = name.startsWith("uniform");
    return (args, original) => {
      const command: Command = { name, args: args.map(copyOf) };
      this.commands.push(command);
      if (isFollowed) this.state.note(command);
      if (!isStep && !isUniform) this.follow(command);
      const step = isStep ? (command.step = this.stepOf(command)) : undefined;
      if (!step) return void original(...args);
      this.steps.push(command as Required<Command>);
      listener(step, () => original(...args));
    };
  }

  private follow({ name, args }: Command): void {
    const { gl, state } = this;
    const arrayBuffer = (): object | undefined =>
      state.argumentsOf(`bindBuffer ${gl.ARRAY_BUFFER}`)[1] as object | undefined;
    if (name === "bindTexture") {
      this.sampled.set(state.argumentsOf("activeTexture")[0], args[1] as object);
    } else if (name === "vertexAttribPointer") {
      this.pointers.set(args[0] as number, args[1] === 3 && !args[4] ? arrayBuffer() : undefined);
    } else if (
      name === "bufferData" &&
      args[0] === gl.ARRAY_BUFFER &&
      args[1] instanceof Float32Array
    ) {
      const buffer = arrayBuffer();
      if (buffer) this.vertices.set(buffer, args[1]);
    } else if (name.startsWith("framebuffer")) {
      this.attachments.clear();
    }
  }

  /** The textures and renderbuffers of the framebuffer that is bound for drawing or for reading. */
  private storageOf(target: number): object[] {
    const { gl } = this;
    const framebuffer = this.state.argumentsOf(`bindFramebuffer ${target}`)[1];
    if (!framebuffer) return [CANVAS];
    if (!this.attachments.has(framebuffer)) {
      const colors = Array.from(
        { length: MOST_ATTACHMENTS },
        (_, index) => gl.COLOR_ATTACHMENT0 + index,
      );
      const objects = [...colors, gl.DEPTH_ATTACHMENT].map(
        (slot) =>
          gl.getFramebufferAttachmentParameter(
            target,
            slot,
            gl.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME,
          ) as object | null,
      );
      this.attachments.set(
        framebuffer,
        objects.filter((object) => object !== null),
      );
    }
    return this.attachments.get(framebuffer)!;
  }

  private stepOf(command: Command): Step | undefined {
    const { gl } = this;
    const { name, args } = command;
    const texture = (): object[] => [
      (gl.getParameter(gl.TEXTURE_BINDING_2D) as object | null) ?? {},
    ];
    if (name.startsWith("copy"))
      return { kind: "copy", reads: this.storageOf(gl.READ_FRAMEBUFFER), writes: texture() };
    if (name.startsWith("tex")) {
      const source = args.at(-1);
      if (source === this.gpu.canvas) return { kind: "copy", reads: [CANVAS], writes: texture() };
      if (source instanceof HTMLCanvasElement) this.sources.note(source, command);
      return { kind: "upload", reads: [], writes: texture() };
    }
    const writes = this.storageOf(gl.DRAW_FRAMEBUFFER);
    if (name === "blitFramebuffer")
      return { kind: "copy", reads: this.storageOf(gl.READ_FRAMEBUFFER), writes };
    if (name.startsWith("clear")) {
      const hasColor =
        name === "clear" ? Number(args[0]) & gl.COLOR_BUFFER_BIT : args[0] === gl.COLOR;
      return {
        kind: hasColor && !gl.isEnabled(gl.SCISSOR_TEST) ? "wipe" : "patch",
        reads: [],
        writes,
      };
    }
    const reads = [...this.sampled.values()];
    this.sampled.clear();
    this.state.noteDraw();
    const shape = this.shapeOf(command);
    return shape && { kind: "draw", reads, writes, shape };
  }

  private shapeOf({ name, args }: Command): Shape | undefined {
    const { gl, state, sketch } = this;
    const program = state.argumentsOf("useProgram")[0] as WebGLProgram | null;
    const matrices = matricesOf(sketch);
    if (!program || !matrices) return undefined;
    const facts = factsOf(gl, program);
    const pose = {
      view: new Float32Array(matrices.view),
      modelView: multiply(new Float32Array(16), matrices.view, matrices.model),
      projection: new Float32Array(matrices.projection),
      distance: lookingDistanceOf(cameraOf(sketch) as CameraPose),
    };
    const count = Number(args[name.startsWith("drawArrays") ? 2 : 1]);
    const [left, bottom, width, height] = state.argumentsOf("viewport") as number[];
    const { canvas } = this.gpu;
    const isInWindow =
      gl.isEnabled(gl.SCISSOR_TEST) ||
      Math.hypot(left, bottom, width - canvas.width, height - canvas.height) > 2;
    const buffer = this.pointers.get(facts.positions);
    return {
      program,
      pose,
      isSheet:
        !(facts.projection ?? facts.combined) || (count <= SHEET_VERTICES && facesCamera(pose)),
      needsCanvas: facts.readsPixelPosition
        ? "gl_FragCoord"
        : isInWindow
          ? "a viewport or scissor"
          : undefined,
      hasStencil: gl.isEnabled(gl.STENCIL_TEST),
      positions: buffer && this.vertices.get(buffer),
    };
  }
}
