import type { AngleMode } from "../angles";
import type { Sketch } from "../types";

/** Any p5 method or hook. */
export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** The undeclared fields of a p5.Camera. */
export interface CameraFields {
  projMatrix: { mat4: ArrayLike<number> };
  yScale: number;
}

/** The parts of p5's renderer that the glue reads. */
export interface RendererFields {
  canvas: HTMLCanvasElement;
  drawingContext: CanvasRenderingContext2D | WebGLRenderingContext | WebGL2RenderingContext;
  isP3D?: boolean;
  uModelMatrix: { mat4: ArrayLike<number> };
  uViewMatrix: { mat4: ArrayLike<number> };
  uPMatrix: { mat4: ArrayLike<number> };
  activeFramebuffer?(): object | null;
  /** Of the sketch or graphics object that owns the renderer. */
  _pInst: object;
  /** 2.x keeps the density here, and 1.11 on the owner. */
  _pixelDensity?: number;
  /** 2.x. */
  states?: { curCamera?: CameraFields };
  /** 1.11. */
  _curCamera?: CameraFields;
}

/** The undeclared fields of a sketch, p5.Graphics, p5.Framebuffer or p5.Color. */
export interface PrivateFields {
  _renderer?: RendererFields;
  _pInst?: Sketch;
  _isGlobal?: boolean;
  _angleMode?: AngleMode;
  _pixelDensity?: number;
  _array?: number[];
  /** 2.x, unminified. */
  _internal?<Result>(callback: () => Result): Result;
  /** 1.11. */
  _registeredMethods?: Record<string, Method[] | undefined>;
  _elements?: unknown[];
  _incrementPreload?(): void;
  _decrementPreload?(): void;
  /** A framebuffer's renderer on 2.x. */
  renderer?: RendererFields;
  /** A framebuffer's sketch or graphics object on 1.11. */
  target?: object;
  /** Of a framebuffer. */
  defaultCamera?: CameraFields;
}

/** The undeclared fields of the p5 constructor. */
export interface ClassFields {
  prototype: Record<string, Method | undefined> & {
    /** 1.11. */
    registerMethod?(name: string, hook: Method): void;
  };
  instance?: Sketch | null;
  disableFriendlyErrors?: boolean;
  Graphics?: { prototype: Record<string, Method | undefined> };
  /** 2.x. */
  registerAddon?(addon: (p5: unknown, prototype: unknown, hooks: object) => void): void;
}

/** Views a p5 object through its private fields. */
export function fieldsOf(object: object): PrivateFields {
  return object;
}
