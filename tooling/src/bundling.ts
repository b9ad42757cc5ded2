import { createRequire } from "node:module";
import { build, type Plugin } from "esbuild";

/**
 * Bundles a module with the built packages, as resolved from `folder`. `p5` names the tooling's
 * copy of p5 that goes in with it. Without that, imports of p5 are left as they are.
 */
export async function bundleSketch(source: string, folder: string, p5?: string): Promise<string> {
  const findP5: Plugin = {
    name: "p5",
    setup(builder) {
      builder.onResolve({ filter: /^p5$/ }, () =>
        p5 ? { path: createRequire(import.meta.url).resolve(p5) } : { external: true },
      );
    },
  };
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: folder },
    bundle: true,
    write: false,
    plugins: [findP5],
    tsconfigRaw: "{}",
    logLevel: "silent",
  });
  return outputFiles[0].text;
}
