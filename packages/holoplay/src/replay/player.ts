// Plays a recording for other viewpoints. The eye slides sideways, and the projection is off-axis.
import type { Method } from "@p5-atelier/core";
import type { Gl } from "../engines/gpu/gpu";
import type { QuiltBuffer } from "../engines/gpu/quilt-buffer";
import type { Tile } from "../optics/quilt";
import { aim, UNMOVED } from "./camera-uniforms";
import type { Plan } from "./plan";
import type { ProgramCopies } from "./program-copies";
import { factsOf } from "./program-facts";
import { CANVAS, type Command, type Pose, type Recording, type Shape } from "./recording";
import { MOST_INSTANCED_VIEWS } from "./rewrite";

/** The first four of WEBGL_clip_cull_distance. */
const CLIP_DISTANCES = [0x3000, 0x3001, 0x3002, 0x3003];

/** Where the views are seen from. */
export interface Lens {
  /** Each view's eye offset, per unit of focal distance. */
  readonly slopes: readonly number[];
  /** Scales them all. */
  readonly strength: number;
  focalDistanceFor(pose: Pose): number;
}

/** The part of a tile that the canvas takes up. With `fit: "cover"` it is larger than the tile. */
function frameIn({ x, y, width, height }: Tile, [across, up]: readonly number[]): Tile {
  const [left, bottom] = [
    Math.round((width * (1 - across)) / 2),
    Math.round((height * (1 - up)) / 2),
  ];
  return { x: x + left, y: y + bottom, width: width - 2 * left, height: height - 2 * bottom };
}

export class Player {
  private readonly gl: Gl;
  private readonly canInstance: boolean;
  private frames: Tile[] = [];
  /** The locations of `holoFocus` in the copies that have been told of these frames. */
  private focusLocations = new Map<WebGLProgram, WebGLUniformLocation | null>();

  constructor(
    private readonly quilt: QuiltBuffer,
    private readonly copies: ProgramCopies,
    private readonly lens: Lens,
  ) {
    this.gl = quilt.gpu.gl;
    // Without clipping, a shape would run on into the tiles beside its own.
    this.canInstance =
      quilt.tiles.length <= MOST_INSTANCED_VIEWS &&
      this.gl.getExtension("WEBGL_clip_cull_distance") !== null;
  }

  /** Draws one view on the canvas. */
  playView(recording: Recording, plan: Plan, view: number): void {
    const { gl, lens } = this;
    this.play(recording, plan, null, (command, { program, pose }) => {
      const draw = (used: WebGLProgram): void => {
        aim(gl, used, pose, {
          slope: lens.slopes[view] * lens.strength,
          distance: lens.focalDistanceFor(pose),
        });
        this.run(command);
        aim(gl, used, pose, UNMOVED);
      };
      if (!this.copies.use(program, "same", draw)) draw(program);
    });
  }

  /** Draws every view straight into its tile, of which the canvas takes up the share `scale`. */
  playTiles(recording: Recording, plan: Plan, scale: readonly number[]): void {
    const { gl, quilt } = this;
    this.frames = quilt.tiles.map((tile) => frameIn(tile, scale));
    this.focusLocations = new Map();
    const isCropped = Math.max(...scale) > 1;
    this.play(recording, plan, quilt.framebuffer, (command, shape) => {
      const [left, bottom, width, height] = gl.getParameter(gl.VIEWPORT) as Int32Array;
      if (isCropped || !this.drawInstanced(command, shape)) this.drawEachTile(command, shape);
      gl.viewport(left, bottom, width, height);
    });
    if (gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING) === quilt.framebuffer)
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
    if (gl.getParameter(gl.READ_FRAMEBUFFER_BINDING) === quilt.framebuffer)
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
    quilt.version++;
  }

  /** It leaves the context as the sketch did, since it ends with the same commands. */
  private play(
    { prelude, commands }: Recording,
    { isAimed }: Plan,
    canvas: WebGLFramebuffer | null,
    drawAimed: (command: Command, shape: Shape) => void,
  ): void {
    const { gl } = this;
    const hadStencil = gl.isEnabled(gl.STENCIL_TEST);
    for (const command of prelude.concat(commands)) {
      const { name, args, step } = command;
      if (name === "bindFramebuffer") {
        gl.bindFramebuffer(args[0] as number, (args[1] as WebGLFramebuffer | null) ?? canvas);
      } else if (!step) {
        if (name.startsWith("uniform") && args[0])
          this.copies.log.note(args[0], name, args.slice(1));
        this.run(command);
      } else if (isAimed.has(step)) {
        const { shape } = step;
        if (shape) this.setStencil(shape.hasStencil);
        if (shape && isAimed.get(step) && (!canvas || step.writes[0] === CANVAS))
          drawAimed(command, shape);
        else this.run(command);
      }
    }
    this.setStencil(hadStencil);
  }

  private run({ name, args }: Command): void {
    (Reflect.get(this.gl, name) as Method)(...args);
  }

  private setStencil(isOn: boolean): void {
    const { gl } = this;
    if (isOn !== gl.isEnabled(gl.STENCIL_TEST)) gl[isOn ? "enable" : "disable"](gl.STENCIL_TEST);
  }

  private drawInstanced({ name, args }: Command, { program, pose }: Shape): boolean {
    const { gl, frames, lens } = this;
    const facts = factsOf(gl, program);
    const isPlain = (name === "drawArrays" || name === "drawElements") && args[0] !== gl.POINTS;
    if (!this.canInstance || !isPlain || !facts.projection || gl.isEnabled(gl.SCISSOR_TEST))
      return false;
    const { width, height } = this.quilt.layout;
    return this.copies.use(program, frames.length, (copy) => {
      if (!this.focusLocations.has(copy)) {
        const tiles = frames.flatMap((frame) => [
          (2 * frame.x + frame.width) / width - 1,
          (2 * frame.y + frame.height) / height - 1,
          frame.width / width,
          frame.height / height,
        ]);
        gl.uniform4fv(gl.getUniformLocation(copy, "holoTiles"), tiles);
        gl.uniform1fv(gl.getUniformLocation(copy, "holoSlopes"), lens.slopes);
        this.focusLocations.set(copy, gl.getUniformLocation(copy, "holoFocus"));
      }
      gl.uniform2f(this.focusLocations.get(copy)!, lens.focalDistanceFor(pose), lens.strength);
      gl.viewport(0, 0, width, height);
      CLIP_DISTANCES.forEach((capability) => gl.enable(capability));
      this.run({ name: `${name}Instanced`, args: [...args, frames.length] });
      CLIP_DISTANCES.forEach((capability) => gl.disable(capability));
    });
  }

  private drawEachTile(command: Command, { program, pose }: Shape): void {
    const { gl, frames, lens, quilt, copies } = this;
    const distance = lens.focalDistanceFor(pose);
    const hadScissor = gl.isEnabled(gl.SCISSOR_TEST);
    const [left, bottom, across, up] = gl.getParameter(gl.SCISSOR_BOX) as Int32Array;
    const draw = (used: WebGLProgram): void => {
      frames.forEach(({ x, y, width, height }, view) => {
        const tile = quilt.tiles[view];
        gl.viewport(x, y, width, height);
        gl.scissor(
          Math.max(x, tile.x),
          Math.max(y, tile.y),
          Math.min(width, tile.width),
          Math.min(height, tile.height),
        );
        aim(gl, used, pose, { slope: lens.slopes[view] * lens.strength, distance });
        this.run(command);
      });
      aim(gl, used, pose, UNMOVED);
    };
    const drawPoints = (copy: WebGLProgram): void => {
      const { canvas } = quilt.gpu;
      const shrinking = Math.sqrt(
        (frames[0].width * frames[0].height) / (canvas.width * canvas.height),
      );
      gl.uniform1f(gl.getUniformLocation(copy, "holoPointScale"), shrinking);
      draw(copy);
    };
    gl.enable(gl.SCISSOR_TEST);
    const hasPoints = command.args[0] === gl.POINTS && factsOf(gl, program).sizesPoints;
    if (
      !(hasPoints ? copies.use(program, "points", drawPoints) : copies.use(program, "same", draw))
    )
      draw(program);
    gl.scissor(left, bottom, across, up);
    if (!hadScissor) gl.disable(gl.SCISSOR_TEST);
  }
}
