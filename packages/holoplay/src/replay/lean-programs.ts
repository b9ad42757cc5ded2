import { linkProgram, type Patches } from "@p5-atelier/core";
import type { Gl } from "../engines/gpu/gpu";
import { specialize, switchesOf } from "./specialize";
import { UniformLog, type UniformSettings } from "./uniform-log";

type ShaderSource = readonly [type: number, source: string];

/** A copy of a program, for one setting of its switches. */
interface LeanProgram {
  program: WebGLProgram;
  /** Its uniforms, and what each was last set to. */
  uniforms: Map<string, { location: WebGLUniformLocation | null; setting?: object }>;
}

/** One of p5's programs, and its copies. Null marks a copy that did not compile. */
interface Family {
  shaders: ShaderSource[];
  switches: string[];
  copies: Map<string, LeanProgram | null>;
}

/** Past this many, a sketch is making shaders as it goes, and would only be slowed by copies. */
const MOST_COPIES = 64;

/** Swaps p5's lighting shader for a copy without the parts that the current shape does not use. */
export class LeanPrograms {
  private readonly log: UniformLog;
  private readonly families = new WeakMap<WebGLProgram, Family>();
  private readonly created: WebGLProgram[] = [];

  constructor(private readonly gl: Gl) {
    this.log = new UniformLog(gl);
  }

  watch(context: Gl, patches: Patches): void {
    this.log.watch(context, patches);
  }

  /** Runs `draw` with a lean copy of the current program, if it has one. */
  use(draw: () => void): void {
    const { gl } = this;
    const original = gl.getParameter(gl.CURRENT_PROGRAM) as WebGLProgram | null;
    if (!original) return draw();
    const family = this.families.get(original) ?? this.inspect(original);
    const settings = family.switches.length > 0 && this.log.settingsOf(original);
    const copy = settings && this.copyFor(original, family, settings);
    if (!copy) return draw();
    gl.useProgram(copy.program);
    this.catchUp(copy, settings);
    draw();
    gl.useProgram(original);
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
    const hasBlocks = gl.getProgramParameter(program, gl.ACTIVE_UNIFORM_BLOCKS) !== 0;
    const switches = hasBlocks ? [] : switchesOf(shaders.map(([, source]) => source).join("\n"));
    const family = { shaders, switches, copies: new Map() };
    this.families.set(program, family);
    return family;
  }

  private copyFor(
    original: WebGLProgram,
    { shaders, switches, copies }: Family,
    settings: UniformSettings,
  ): LeanProgram | null | undefined {
    // A switch that nothing reads has no setting.
    const values = switches.map((name) => Math.trunc(Number(settings.get(name)?.args[0] ?? 0)));
    const key = values.join();
    if (!copies.has(key) && this.created.length < MOST_COPIES) {
      const named = Object.fromEntries(switches.map((name, index) => [name, values[index]]));
      const lean = shaders.map(([type, source]): ShaderSource => [type, specialize(source, named)]);
      copies.set(key, this.compile(original, lean));
    }
    return copies.get(key);
  }

  private compile(original: WebGLProgram, shaders: ShaderSource[]): LeanProgram | null {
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
  private catchUp({ program, uniforms }: LeanProgram, settings: UniformSettings): void {
    for (const [name, setting] of settings) {
      const uniform = uniforms.get(name) ?? { location: this.gl.getUniformLocation(program, name) };
      if (uniform.setting === setting) continue;
      if (uniform.location) this.log.apply(setting, uniform.location);
      uniforms.set(name, { location: uniform.location, setting });
    }
  }
}
