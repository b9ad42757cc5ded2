import type { Method, Patches } from "@p5-atelier/core";
import type { Gl } from "../engines/gpu/gpu";

/** A call that sets a uniform, without its location. */
interface Setting {
  method: string;
  args: unknown[];
}

/** The last setting of each of a program's uniforms. A new value is a new object. */
export type UniformSettings = Map<string, Setting>;

/** How to set each type of uniform. Any other, such as a sampler, takes a single integer. */
const SETTERS = {
  FLOAT: "1fv",
  FLOAT_VEC2: "2fv",
  FLOAT_VEC3: "3fv",
  FLOAT_VEC4: "4fv",
  INT_VEC2: "2iv",
  INT_VEC3: "3iv",
  INT_VEC4: "4iv",
  BOOL_VEC2: "2iv",
  BOOL_VEC3: "3iv",
  BOOL_VEC4: "4iv",
  FLOAT_MAT2: "Matrix2fv",
  FLOAT_MAT3: "Matrix3fv",
  FLOAT_MAT4: "Matrix4fv",
} as const;

/** WebGL cannot say what a location stands for. This outlives a log, as p5's locations do. */
const names = /* @__PURE__ */ new WeakMap<WebGLUniformLocation, string>();

function copyOf(value: unknown): unknown {
  return typeof value === "object" && value ? Array.from(value as ArrayLike<number>) : value;
}

/** Follows the values of chosen programs' uniforms, because asking WebGL for them stalls it. */
export class UniformLog {
  /** Null for a program that is set through locations from before any log. */
  private readonly programs = new WeakMap<WebGLProgram, UniformSettings | null>();

  constructor(private readonly gl: Gl) {}

  watch(context: Gl, patches: Patches): void {
    patches.intercept(context, "getUniformLocation", (locate) => (program, name) => {
      const location = locate(program, name) as WebGLUniformLocation | null;
      if (location) names.set(location, String(name).replace(/\[0\]$/, ""));
      return location;
    });
    for (const method of Object.keys(WebGL2RenderingContext.prototype)) {
      if (!/^uniform(Matrix)?\d/.test(method)) continue;
      patches.intercept(context, method, (set) => (location, ...args) => {
        if (location) this.note(location, method, args);
        return set(location, ...args);
      });
    }
  }

  /** Starts to follow a program, unless it does already. Null if that cannot be done. */
  settingsOf(program: WebGLProgram): UniformSettings | null {
    if (!this.programs.has(program)) this.programs.set(program, this.readAll(program));
    return this.programs.get(program) ?? null;
  }

  /** Repeats a setting on the current program. */
  apply({ method, args }: Setting, location: WebGLUniformLocation | null): void {
    (Reflect.get(this.gl, method) as Method)(location, ...args);
  }

  /** Hears of a setting of the current program. */
  note(location: WebGLUniformLocation, method: string, args: unknown[]): void {
    const program = this.gl.getParameter(this.gl.CURRENT_PROGRAM) as WebGLProgram;
    const name = names.get(location);
    if (name === undefined && program) this.programs.set(program, null);
    else if (name) this.programs.get(program)?.set(name, { method, args: args.map(copyOf) });
  }

  private readAll(program: WebGLProgram): UniformSettings {
    const { gl } = this;
    const settings: UniformSettings = new Map();
    const count = gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS) as number;
    for (let index = 0; index < count; index++) {
      const { name, type, size } = gl.getActiveUniform(program, index) as WebGLActiveInfo;
      const stem = name.replace(/\[0\]$/, "");
      const values = Array.from({ length: size }, (_, element) => {
        const location = gl.getUniformLocation(program, size > 1 ? `${stem}[${element}]` : name);
        return location && copyOf(gl.getUniform(program, location));
      });
      const typeName = Object.keys(SETTERS).find((each) => Reflect.get(gl, each) === type);
      const setter = SETTERS[typeName as keyof typeof SETTERS] ?? "1iv";
      const numbers = values.flat().map(Number);
      const args = setter.startsWith("Matrix") ? [false, numbers] : [numbers];
      settings.set(stem, { method: `uniform${setter}`, args });
    }
    return settings;
  }
}
