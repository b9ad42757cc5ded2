import type { Harness } from "../harness";
import { listLibraries } from "../workspace";

/** Lists, from inside a global-mode sketch, every name on the window and on p5. */
const LIST_NAMES = `function setup() {
  const names = [];
  const namesOf = (owner) => Object.getOwnPropertyNames(owner).filter((name) => name[0] !== "_");
  for (const name of namesOf(window)) {
    names.push(name);
    const { value } = Object.getOwnPropertyDescriptor(window, name);
    if (value?.constructor === Object) names.push(...namesOf(value).map((key) => name + "." + key));
  }
  names.push(...namesOf(p5).map((name) => "p5." + name));
  for (let level = p5.prototype; level; level = Object.getPrototypeOf(level)) {
    names.push(...namesOf(level).map((name) => "p5.prototype." + name));
  }
  for (let level = createGraphics(1, 1); level; level = Object.getPrototypeOf(level)) {
    names.push(...namesOf(level).map((name) => "graphics." + name));
  }
  window.listedNames = names;
}`;

/**
 * What each script bundle adds to a page with p5, as sorted lines such as
 * `brush/brush.min.js on p5 2: brush.line`.
 */
export async function listBundleNames(harness: Harness): Promise<string[]> {
  const bundles = listLibraries().flatMap(({ folder, manifest }) =>
    Object.keys(manifest.atelier?.bundles ?? {}).map((file) => `${folder}/${file}`),
  );
  const lines: string[] = [];
  for (const p5 of [1, 2] as const) {
    const namesWith = async (loaded: string[]): Promise<Set<string>> => {
      const { page } = await harness.open({
        p5,
        minified: true,
        bundles: loaded,
        sketch: LIST_NAMES,
      });
      const names = await (await page.waitForFunction("window.listedNames")).jsonValue();
      await harness.closePages();
      return new Set(names as string[]);
    };
    const bare = await namesWith([]);
    for (const bundle of bundles) {
      const added = [...(await namesWith([bundle]))].filter((name) => !bare.has(name));
      lines.push(...added.map((name) => `${bundle} on p5 ${p5}: ${name}`));
    }
  }
  return lines.sort();
}
