import { Patches } from "@p5-atelier/core";

const LOADERS = [
  "loadImage",
  "loadFont",
  "loadModel",
  "loadShader",
  "loadJSON",
  "loadStrings",
  "loadTable",
  "loadXML",
  "loadBytes",
  "loadSound",
];

/** Makes `placeholder` into what has been loaded. */
function become(placeholder: object, loaded: object): void {
  Reflect.deleteProperty(placeholder, "then");
  const source = loaded instanceof Uint8Array ? { bytes: loaded } : loaded;
  Object.setPrototypeOf(placeholder, Object.getPrototypeOf(source) as object);
  Object.defineProperties(placeholder, Object.getOwnPropertyDescriptors(source));
}

/**
 * Runs `preload` on p5 2, whose loaders return promises. Here they return objects that fill in
 * later, as on 1.11, and that can be awaited too. Resolves when everything has loaded.
 */
export async function runPreload(sketch: object, preload: () => unknown): Promise<void> {
  const patches = new Patches();
  const loads: Promise<unknown>[] = [];
  let isNested = false;
  for (const name of LOADERS) {
    patches.intercept(sketch, name, (load) => (...args) => {
      if (isNested) return load(...args);
      const placeholder = name === "loadStrings" ? [] : {};
      // p5 2 resolves to whatever a callback returns, where 1.11 ignored it.
      const passing = args.map((argument) =>
        typeof argument !== "function"
          ? argument
          : (result: unknown): unknown => ((argument as (it: unknown) => void)(result), result),
      );
      isNested = true;
      const loading = Promise.resolve(load(...passing));
      isNested = false;
      loads.push(loading.then((loaded) => become(placeholder, Object(loaded) as object)));
      const then = loading.then.bind(loading);
      return Object.defineProperty(placeholder, "then", { value: then, configurable: true });
    });
  }
  try {
    await preload();
    // A callback may have started more loads.
    while (loads.length > 0) await Promise.all(loads.splice(0));
  } finally {
    patches.dispose();
  }
}
