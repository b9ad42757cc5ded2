import { spawnSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { workspaceRoot } from "@p5-atelier/tooling/workspace";
import { build } from "esbuild";
import { FRAME_SCRIPT_URL, NO_TRANSLATIONS_URL } from "../src/catalog";
import { gatherWorkspace } from "./catalog";
import { filesIn, fingerprint } from "./files";
import {
  cacheRoot,
  distRoot,
  generatedRoot,
  pagesRoot,
  publicRoot,
  publish,
  siteRoot,
  write,
} from "./paths";
import { publishStarter } from "./starter";

/** Other languages' copies of English pages. Offline, the worker shows the original. */
const FALLBACK_COPY = /^[a-z]{2}\/(api|guides|learn|start)\/.*(?<!^..\/api\/)index\.html$/;
/** Starlight bundles the one search interface that it uses, and a download can wait for the network. */
const UNUSED = /^pagefind\/pagefind-(.*ui|highlight)\.|\.zip$/;

/** `/name/` for a site in a folder of its host, and otherwise `/`. */
function baseOf(path = ""): string {
  return posix.join("/", path, "/");
}

async function bundle(entry: string, outfile: string, values: object = {}): Promise<void> {
  await build({
    entryPoints: [join(siteRoot, entry)],
    outfile,
    bundle: true,
    minify: true,
    target: "es2022",
    define: Object.fromEntries(Object.entries(values).map(([k, v]) => [k, JSON.stringify(v)])),
  });
}

function runAstro(): void {
  const astro = join(siteRoot, "node_modules/astro/astro.js");
  const { status, stdout, stderr } = spawnSync(process.execPath, [astro, "build"], {
    cwd: siteRoot,
    // Only what Astro needs: a test runner's variables, such as BASE_URL, would change the build.
    env: {
      PATH: process.env.PATH,
      SystemRoot: process.env.SystemRoot,
      ASTRO_TELEMETRY_DISABLED: "1",
    },
    encoding: "utf8",
  });
  write(join(cacheRoot, "astro.log"), stdout + stderr);
  if (status !== 0) throw new Error(`Astro failed.\n${stdout}${stderr}`);
}

/** Gathers what Astro reads from the built packages. */
async function prepareSite(): Promise<void> {
  for (const folder of [generatedRoot, pagesRoot]) rmSync(folder, { recursive: true, force: true });
  const { catalog, calls } = await gatherWorkspace();
  write(join(generatedRoot, "catalog.json"), JSON.stringify(catalog));
  write(join(generatedRoot, "calls.json"), JSON.stringify(calls));
  write(join(generatedRoot, "base.txt"), baseOf(process.env.SITE_BASE));
  publish(join(siteRoot, "src/logo.svg"), "/favicon.svg");
  await bundle("src/frame/index.ts", join(publicRoot, FRAME_SCRIPT_URL));
  await bundle("src/frame/no-translations.ts", join(publicRoot, NO_TRANSLATIONS_URL));
  publishStarter();
}

/** Builds the prepared site into `site/dist`, unless nothing that goes into it has changed. */
async function compileSite(): Promise<void> {
  const version = fingerprint([
    ...["src", "generate", "output", "learn", "astro.config.js"].map((name) =>
      join(siteRoot, name),
    ),
    join(workspaceRoot, "pnpm-lock.yaml"),
  ]);
  const stamp = join(distRoot, `.${version}`);
  if (existsSync(stamp)) return;

  runAstro();
  const urls = filesIn(distRoot)
    .filter((name) => !FALLBACK_COPY.test(name) && !UNUSED.test(name))
    .map((name) => `/${name}`.replace(/\/index\.html$/, "/"));
  await bundle("src/offline/worker.ts", join(distRoot, "offline.js"), {
    SITE: { version, urls },
  });
  write(stamp, "");
}

/** Builds the site from the built packages. */
export async function buildSite(): Promise<void> {
  await prepareSite();
  await compileSite();
}
