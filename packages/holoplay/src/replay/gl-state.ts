// Follows a context's settings, so that a recording can start from the same ones each time.
import type { Gl } from "../engines/gpu/gpu";
import type { Command } from "./recording";

const WHOLE_SETTING =
  /^(useProgram|activeTexture|bindVertexArray|viewport|scissor|blend(?:Func|Equation|Color)|depth(?:Func|Mask|Range)|colorMask|stencil(?:Func|Op|Mask)|clear(?:Color|Depth|Stencil)|cullFace|frontFace|polygonOffset|lineWidth)(?:Separate)?$/;
const CAPABILITIES = ["DEPTH_TEST", "BLEND", "CULL_FACE", "STENCIL_TEST", "SCISSOR_TEST"] as const;
/** The calls that set what p5 may have set already, and what to ask for their arguments. */
const FIRST_SETTINGS = {
  useProgram: ["CURRENT_PROGRAM"],
  activeTexture: ["ACTIVE_TEXTURE"],
  bindVertexArray: ["VERTEX_ARRAY_BINDING"],
  viewport: ["VIEWPORT"],
  blendFuncSeparate: ["BLEND_SRC_RGB", "BLEND_DST_RGB", "BLEND_SRC_ALPHA", "BLEND_DST_ALPHA"],
  blendEquationSeparate: ["BLEND_EQUATION_RGB", "BLEND_EQUATION_ALPHA"],
  depthFunc: ["DEPTH_FUNC"],
  depthMask: ["DEPTH_WRITEMASK"],
  colorMask: ["COLOR_WRITEMASK"],
} as const;

/** Whether a method is one whose effect `GlState` follows. */
export function isSetting(name: string): boolean {
  return (
    WHOLE_SETTING.test(name) ||
    /^(uniform(Matrix)?\d|bind(Texture|Buffer|Framebuffer)$|pixelStorei|vertexAttribDivisor|(en|dis)able)/.test(
      name,
    )
  );
}

function spread(value: unknown): unknown[] {
  return ArrayBuffer.isView(value) || Array.isArray(value)
    ? Array.from(value as unknown[])
    : [value];
}

export class GlState {
  /** Settings that have to be made under others, such as a texture under its unit. */
  private readonly nested = new Map<string, Command[]>();
  private readonly plain = new Map<string, Command>();
  private readonly uniforms = new WeakMap<WebGLUniformLocation, Command>();
  private readonly deleted = new WeakSet<object>();
  private start: Command[] = [];
  /** For each uniform that has changed since the start, how to change it back. */
  private readonly changed = new Map<WebGLUniformLocation, Command[]>();
  /** The programs that have drawn since the start. */
  private readonly used = new Set<unknown>();

  constructor(private readonly gl: Gl) {
    const note = (name: string, ...args: unknown[]): void => this.note({ name, args });
    for (const [name, questions] of Object.entries(FIRST_SETTINGS))
      note(name, ...questions.flatMap((question) => spread(gl.getParameter(gl[question]))));
    for (const name of CAPABILITIES) note(gl.isEnabled(gl[name]) ? "enable" : "disable", gl[name]);
    note("bindFramebuffer", gl.FRAMEBUFFER, gl.getParameter(gl.FRAMEBUFFER_BINDING));
    for (let index = gl.getParameter(gl.MAX_VERTEX_ATTRIBS) as number; index-- > 0;) {
      const isOn = gl.getVertexAttrib(index, gl.VERTEX_ATTRIB_ARRAY_ENABLED) as boolean;
      note(`${isOn ? "enable" : "disable"}VertexAttribArray`, index);
    }
    this.restart();
  }

  /** The arguments of the last call that made a setting. */
  argumentsOf(key: string): unknown[] {
    return this.plain.get(key)?.args ?? [];
  }

  /** Call this before the command runs. */
  note(command: Command): void {
    const { gl, plain, nested } = this;
    const { name, args } = command;
    const first = args[0] as number;
    if (name.startsWith("uniform")) {
      if (args[0]) this.noteUniform(args[0], command);
    } else if (name === "bindTexture") {
      const unit = plain.get("activeTexture")!;
      nested.set(`texture ${String(unit.args[0])} ${first}`, [unit, command]);
    } else if (name.includes("ertexAttrib")) {
      const array = plain.get("bindVertexArray")!;
      // Whoever has a vertex array of their own sets it up once.
      if (!array.args[0])
        nested.set(`${name.replace(/^(en|dis)able/, "")} ${first}`, [array, command]);
    } else if (name === "bindFramebuffer") {
      for (const target of first === gl.FRAMEBUFFER
        ? [gl.DRAW_FRAMEBUFFER, gl.READ_FRAMEBUFFER]
        : [first])
        plain.set(`${name} ${target}`, { name, args: [target, args[1]] });
    } else {
      plain.set(
        WHOLE_SETTING.exec(name)?.[1] ?? `${name.replace("disable", "enable")} ${first}`,
        command,
      );
    }
  }

  noteDraw(): void {
    this.used.add(this.argumentsOf("useProgram")[0]);
  }

  noteDeleted(object: object): void {
    this.deleted.add(object);
  }

  /** Returns the commands that go back to the last start, and starts again from here. */
  restart(): Command[] {
    const isAlive = ({ args }: Command): boolean =>
      !args.some((each) => this.deleted.has(each as object));
    const uniforms = [...this.changed.values()].filter((commands) => commands.every(isAlive));
    const prelude = [...uniforms.flat(), ...this.start.filter(isAlive)];
    this.start = [...[...this.nested.values()].flat(), ...this.plain.values()];
    this.changed.clear();
    this.used.clear();
    return prelude;
  }

  private noteUniform(location: WebGLUniformLocation, command: Command): void {
    if (!this.changed.has(location)) {
      const program = this.plain.get("useProgram")!;
      // Its old value matters only if something has been drawn with it.
      const before = this.used.has(program.args[0])
        ? (this.uniforms.get(location) ??
          this.readUniform(program.args[0] as WebGLProgram, command))
        : undefined;
      this.changed.set(location, before ? [program, before] : []);
    }
    this.uniforms.set(location, command);
  }

  /** A command like this one, that sets the value which its uniform has now. */
  private readUniform(program: WebGLProgram, { name, args: [location] }: Command): Command {
    const values = spread(this.gl.getUniform(program, location as WebGLUniformLocation)).map(
      Number,
    );
    const rest = name.includes("Matrix") ? [false, values] : name.endsWith("v") ? [values] : values;
    return { name, args: [location, ...rest] };
  }
}
