import { readManifest } from "./workspace";

type SizeLimit = (plugins: unknown[], config: object) => Promise<{ size: number }[]>;

// Neither package declares types for its API.
const load = async <Export>(name: string): Promise<Export> =>
  ((await import(name)) as { default: Export }).default;

/**
 * Fails if a script bundle of the package in the working directory is over its budget, or has
 * none. size-limit's own command would need itself and its plugin listed in every manifest.
 */
export async function checkSizes(): Promise<void> {
  const manifest = readManifest(".");
  const budgets = manifest["size-limit"] ?? [];
  const sizeLimit = await load<SizeLimit>("size-limit");
  const plugin = await load("@size-limit/file");

  for (const bundle of Object.keys(manifest.atelier?.bundles ?? {})) {
    if (!budgets.some(({ path }) => path === `dist/${bundle}`)) {
      throw new Error(`dist/${bundle} has no entry under "size-limit".`);
    }
  }
  for (const { path, limit, gzip } of budgets) {
    const [{ size }] = await sizeLimit([plugin], {
      checks: [{ files: [path], gzip, brotli: false }],
    });
    const report = `${path}: ${(size / 1000).toFixed(1)} kB${gzip ? " gzipped" : ""}, limit ${limit}`;
    if (!(size <= parseFloat(limit) * 1000)) throw new Error(report);
    console.log(report);
  }
}
