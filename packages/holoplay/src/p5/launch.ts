import { describeValue, fail, globalP5, holdPreload, type P5Class } from "@p5-atelier/core";
import type p5 from "p5";
import type { Hologram } from "../api";
import type { Device } from "../devices/device";
import { readOptions, type Settings, type SketchOptions } from "../options";
import type { Scene } from "../scene";
import type { Link } from "../service/link";
import { currentDevice, linkFor, type Session } from "../session";
import type { Host } from "../host";
import type { Clock } from "./meta";
import { runPreload } from "./preload";

/** What both kinds of sketch have. */
export interface BaseSketch {
  /** Loads files before `setup`. On p5 2 as well, loaders return objects that fill in later. */
  preload?: (p: p5) => unknown;
  options?: SketchOptions;
}

/** One kind of sketch, once it has a canvas. */
export interface Program<Kind extends Scene> {
  session: Session<Kind>;
  /** Run in order, each after any promise from the one before. */
  setups: (() => unknown)[];
  drawFrame(): void;
}

/** How to start one kind of sketch. */
export interface Plan<Kind extends Scene> {
  where: string;
  renderer: "p2d" | "webgl";
  defaults: SketchOptions;
  begin(sketch: Host, settings: Settings, link: Link | undefined, clock: Clock): Program<Kind>;
}

/** Finds p5 when neither the options nor the page have it. */
export type P5Loader = () => Promise<P5Class | undefined>;

const CALLBACKS = ["preload", "setup", "setupEach", "preDraw", "draw"];
/** A service that is this slow to answer is picked up later. */
const FIRST_SEARCH_MS = 1500;

function checkCallbacks(where: string, definition: unknown): void {
  if (typeof definition !== "object" || definition === null) {
    fail(where, `expected { setup, draw, options }; got ${describeValue(definition)}.`);
  }
  for (const name of CALLBACKS) {
    const callback: unknown = Reflect.get(definition, name);
    if (callback == null || typeof callback === "function") continue;
    fail(where, `${name} must be a function; got ${describeValue(callback)}.`);
  }
}

/** One tile high, and in the display's shape even where tiles are not, so circles stay round. */
function canvasSize(settings: Settings, device: Device): [number, number] {
  const { height, rows, aspect } = settings.fullLayout(device);
  return [Math.round((height / rows) * aspect), Math.round(height / rows)];
}

/** Stays synchronous unless a step is not, because p5 1.11 does not wait for `setup`. */
function runInOrder([step, ...rest]: (() => unknown)[]): unknown {
  const result = step?.();
  if (result instanceof Promise) return result.then(() => runInOrder(rest));
  return rest.length > 0 ? runInOrder(rest) : undefined;
}

/** Creates the p5 instance of a `sketchP2d` or `sketchWebgl`. Resolves once it is set up. */
export async function launch<Kind extends Scene>(
  plan: Plan<Kind>,
  definition: BaseSketch,
  loadP5?: P5Loader,
): Promise<Hologram> {
  const { where } = plan;
  checkCallbacks(where, definition);
  const { preload, options } = definition;
  const settings = readOptions(where, options ?? {}, plan.defaults);
  const p5Class = options?.p5 ?? globalP5() ?? (await loadP5?.());
  if (!p5Class) fail(where, "p5 is missing. Load it first, or give it as options.p5.");
  const link = linkFor(settings);
  if (link && settings.searches) {
    await Promise.race([link.searched, new Promise((done) => setTimeout(done, FIRST_SEARCH_MS))]);
  }

  return new Promise((resolve, reject) => {
    const define = (sketch: Host): void => {
      const clock = { frame: 0, millis: 0 };
      const load = (): unknown => preload?.(sketch as unknown as p5);
      const isVersion2 = "registerAddon" in p5Class;
      let program: Program<Kind>;
      let isReady = false;

      const begin = (): unknown => {
        sketch.createCanvas(...canvasSize(settings, currentDevice(settings, link)), plan.renderer);
        sketch.pixelDensity(1);
        program = plan.begin(sketch, settings, link, clock);
        program.session.onLayout = (device) =>
          sketch.resizeCanvas(...canvasSize(settings, device), true);
        return runInOrder(program.setups);
      };
      const finish = (): void => {
        isReady = true;
        resolve(program.session);
      };
      const abandon = (error: Error): void => {
        link?.close();
        reject(error);
        // p5 cannot be removed in the middle of its own start.
        setTimeout(() => sketch.remove());
      };

      if (preload && !isVersion2) {
        sketch.preload = () => holdPreload(sketch, Promise.resolve(load()).catch(abandon));
      }
      sketch.setup = () => {
        const loading = (): unknown =>
          preload && isVersion2 ? runPreload(sketch, load) : undefined;
        try {
          return (runInOrder([loading, begin, finish]) as Promise<unknown> | undefined)?.catch(
            abandon,
          );
        } catch (error) {
          return abandon(error as Error);
        }
      };
      sketch.draw = () => {
        if (!isReady || program.session.isRemoved) return;
        clock.millis = sketch.millis();
        program.session.beginFrame();
        try {
          program.drawFrame();
        } finally {
          program.session.endFrame();
        }
        clock.frame++;
      };
    };
    Reflect.construct(p5Class, [define, options?.parent]);
  });
}
