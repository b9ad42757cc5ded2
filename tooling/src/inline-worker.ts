// `import source from "./worker?inline-worker"` gives a module, bundled and minified, as a string.
// A worker made from it needs no second file, whether its package came by script tag or bundler.
import { dirname, resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import { SYNTAX_TARGET } from "./workspace";

const SUFFIX = /\?inline-worker$/;

function resolveWorker(specifier: string, folder: string): string {
  return `${resolve(folder, specifier.replace(SUFFIX, ""))}.ts?inline-worker`;
}

async function loadWorker(id: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [id.replace(SUFFIX, "")],
    bundle: true,
    minify: true,
    format: "iife",
    target: SYNTAX_TARGET,
    write: false,
    tsconfig: resolve(import.meta.dirname, "../tsconfig.base.json"),
  });
  return `export default ${JSON.stringify(outputFiles[0].text)};`;
}

/** For esbuild and tsup. */
export const inlineWorker: Plugin = {
  name: "inline-worker",
  setup(builder) {
    builder.onResolve({ filter: SUFFIX }, ({ path, resolveDir }) => ({
      // Only the specifier, because the path ends up in a comment in the output.
      path,
      namespace: "inline-worker",
      pluginData: resolveWorker(path, resolveDir),
    }));
    builder.onLoad({ filter: /./, namespace: "inline-worker" }, async ({ pluginData }) => ({
      contents: await loadWorker(pluginData as string),
    }));
  },
};

/** For Vitest. */
export const inlineWorkerForVite = {
  name: "inline-worker",
  enforce: "pre" as const,
  resolveId: (specifier: string, importer: string = ""): string | undefined =>
    SUFFIX.test(specifier) && specifier.startsWith(".")
      ? resolveWorker(specifier, dirname(importer))
      : undefined,
  load: (id: string): Promise<string> | undefined => (SUFFIX.test(id) ? loadWorker(id) : undefined),
};
