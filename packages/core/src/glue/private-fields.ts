import type { AngleMode } from "../angles";
import type { Method } from "../patches";
import type { Sketch } from "../types";

/** The undeclared fields of a p5.Camera. */
export interface CameraFields {
  projMatrix: { mat4: ArrayLike<number> };
  cameraMatrix: { mat4: ArrayLike<number> };
  yScale: number;
  /** The framebuffer whose camera it is. */
  fbo?: object;
}

/** The parts of p5's renderer that the glue reads. */
export interface RendererFields {
  canvas: HTMLCanvasElement;
  drawingContext: CanvasRenderingContext2D | WebGLRenderingContext | WebGL2RenderingContext;
  isP3D?: boolean;
  /** Set by p5.js-svg. */
  isSVG?: boolean;
  /** From 1.10 on, as is the next. */
  uModelMatrix?: { mat4: ArrayLike<number> };
  uViewMatrix?: { mat4: ArrayLike<number> };
  uMVMatrix: { mat4: ArrayLike<number> };
  uPMatrix: { mat4: ArrayLike<number> };
  /** From 1.8 on. */
  activeFramebuffer?(): object | null;
  /** Of the sketch or graphics object that owns the renderer. */
  _pInst: object;
  /** 2.x keeps the density here, and 1.x on the owner. */
  _pixelDensity?: number;
  /** 2.x. */
  states?: { curCamera?: CameraFields };
  /** 1.x, as is the next. */
  _curCamera?: CameraFields;
  _isOpenType?(): boolean;
  /** 2.x, on a 2D canvas. Reading it makes it. */
  filterRenderer?: { canvas: HTMLCanvasElement; gl?: WebGLRenderingContext };
}

/** The undeclared fields of a sketch, p5.Graphics, p5.Framebuffer or p5.Color. */
export interface PrivateFields {
  /** On q5, a name. */
  _renderer?: RendererFields;
  _isQ5?: boolean;
  /** Of a q5 colour. */
  _isColor?: boolean;
  _targetFrameRate?: number;
  /** From 1.8 to 1.11. */
  callRegisteredHooksFor?: Method;
  _pInst?: Sketch;
  _isGlobal?: boolean;
  /** On q5, 1 for degrees and 0 for radians. */
  _angleMode?: AngleMode | number;
  _pixelDensity?: number;
  _array?: number[];
  /** 2.x, unminified. */
  _internal?<Result>(callback: () => Result): Result;
  /** 1.x. */
  _registeredMethods?: Record<string, Method[] | undefined>;
  _elements?: unknown[];
  _incrementPreload?(): void;
  _decrementPreload?(): void;
  /** A framebuffer's renderer on 2.x. */
  renderer?: RendererFields;
  /** A framebuffer's sketch or graphics object on 1.x. */
  target?: object;
  /** Of a framebuffer. */
  defaultCamera?: CameraFields;
}

/** The undeclared fields of the p5 constructor. */
export interface ClassFields {
  prototype: Record<string, Method | undefined> & {
    /** 1.x. */
    registerMethod?(name: string, hook: Method): void;
  };
  VERSION?: string;
  instance?: Sketch | null;
  /** q5, as is the next. */
  instances?: Sketch[];
  addHook?(name: string, hook: Method): void;
  disableFriendlyErrors?: boolean;
  /** 1.x, unminified. */
  _friendlyParamError?: Method;
  Graphics?: { prototype: Record<string, Method | undefined> };
  /** 2.x. */
  registerAddon?(addon: (p5: unknown, prototype: unknown, hooks: object) => void): void;
}

/** Views a p5 object through its private fields. */
export function fieldsOf(object: object): PrivateFields {
  return object;
}

/** The constructor of a sketch, through its private fields. */
export function classOf(sketch: object): ClassFields {
  return sketch.constructor;
}

/** Whether a constructor takes add-ons in the manner of p5 2. */
export function isVersion2(p5Class: ClassFields): boolean {
  return p5Class.registerAddon !== undefined;
}
