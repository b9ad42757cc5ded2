import { linkProgram, type Patches } from "@p5-atelier/core";
import type { Gl } from "../engines/gpu/gpu";
import { forEveryView, withScaledPoints } from "./rewrite";
import { specialize, switchesOf } from "./specialize";
import { UniformLog, type UniformSettings } from "./uniform-log";

type ShaderSource = readonly [type: number, source: string];

/** What a copy is for: drawing as the original does, with scaled points, or in so many views at once. */
export type Purpose = "same" | "points" | number;

/** A copy of a program, for one purpose and one setting of its switches. */
interface Copy {
  program: WebGLProgram;
  /** Its uniforms, and what each was last set to. */
  uniforms: Map<string, { location: WebGLUniformLocation | null; setting?: object }>;
}

/** One of p5's programs, and its copies. Null marks a copy that did not compile. */
interface Family {
  shaders: ShaderSource[];
  canBeCopied: boolean;
  switches: string[];
  copies: Map<string, Copy | null>;
}

/** Past this many, a sketch is making shaders as it goes, and would only be slowed by copies. */
const MOST_COPIES = 128;

/** Swaps a program for a changed copy. One of p5's lighting shader lacks what the shape does not use. */
export class ProgramCopies {
  readonly log: UniformLog;
  private readonly families = new WeakMap<WebGLProgram, Family>();
  private readonly created: WebGLProgram[] = [];

  constructor(private readonly gl: Gl) {
    this.log = new UniformLog(gl);
  }

  watch(context: Gl, patches: Patches): void {
    this.log.watch(context, patches);
  }

  /** Runs `draw` with a copy of the current program, if there can be one. Says whether it did. */
  use(original: WebGLProgram, purpose: Purpose, draw: (copy: WebGLProgram) => void): boolean {
    const { gl } = this;
    const family = this.families.get(original) ?? this.inspect(original);
    const isWanted = family.canBeCopied && (family.switches.length > 0 || purpose !== "same");
    const settings = isWanted && this.log.settingsOf(original);
    const copy = settings && this.copyFor(original, family, settings, purpose);
    if (!copy) return false;
    gl.useProgram(copy.program);
    this.catchUp(copy, settings);
    draw(copy.program);
    gl.useProgram(original);
    return true;
  }

  dispose(): void {
    for (const program of this.created) this.gl.deleteProgram(program);
  }

  private inspect(program: WebGLProgram): Family {
    const { gl } = this;
    const shaders = (gl.getAttachedShaders(program) ?? []).map((shader): ShaderSource => [
      gl.getShaderParameter(shader, gl.SHADER_TYPE) as number,
      gl.getShaderSource(shader) ?? "",
    ]);
    // The bindings of uniform blocks are not followed.
    const canBeCopied = gl.getProgramParameter(program, gl.ACTIVE_UNIFORM_BLOCKS) === 0;
    const switches = switchesOf(shaders.map(([, source]) => source).join("\n"));
    const family = { shaders, canBeCopied, switches, copies: new Map() };
    this.families.set(program, family);
    return family;
  }

  private copyFor(
    original: WebGLProgram,
    { shaders, switches, copies }: Family,
    settings: UniformSettings,
    purpose: Purpose,
  ): Copy | null | undefined {
    // A switch that nothing reads has no setting.
    const values = switches.map((name) => Math.trunc(Number(settings.get(name)?.args[0] ?? 0)));
    const key = `${purpose} ${values.join()}`;
    if (!copies.has(key) && this.created.length < MOST_COPIES) {
      const named = Object.fromEntries(switches.map((name, index) => [name, values[index]]));
      const changed = shaders.flatMap(([type, source]): ShaderSource[] => {
        const lean = switches.length > 0 ? specialize(source, named) : source;
        const isVertex = type === this.gl.VERTEX_SHADER;
        const result =
          typeof purpose === "number"
            ? forEveryView(lean, isVertex, purpose)
            : purpose === "points" && isVertex
              ? withScaledPoints(lean)
              : lean;
        return result ? [[type, result]] : [];
      });
      copies.set(key, changed.length === 2 ? this.compile(original, changed) : null);
    }
    return copies.get(key);
  }

  private compile(original: WebGLProgram, shaders: ShaderSource[]): Copy | null {
    const { gl } = this;
    const program = gl.createProgram();
    this.created.push(program);
    // The buffers are already bound where the original expects them.
    const count = gl.getProgramParameter(original, gl.ACTIVE_ATTRIBUTES) as number;
    for (let index = 0; index < count; index++) {
      const { name } = gl.getActiveAttrib(original, index) as WebGLActiveInfo;
      const location = gl.getAttribLocation(original, name);
      if (location >= 0) gl.bindAttribLocation(program, location, name);
    }
    return linkProgram(gl, program, shaders) ? { program, uniforms: new Map() } : null;
  }

  /** Gives the copy whatever the original has been given since it was last used. */
  private catchUp({ program, uniforms }: Copy, settings: UniformSettings): void {
    for (const [name, setting] of settings) {
      const uniform = uniforms.get(name) ?? { location: this.gl.getUniformLocation(program, name) };
      if (uniform.setting === setting) continue;
      if (uniform.location) this.log.apply(setting, uniform.location);
      uniforms.set(name, { location: uniform.location, setting });
    }
  }
}
