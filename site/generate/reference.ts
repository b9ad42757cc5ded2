import { existsSync, readFileSync, rmSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { workspaceRoot, type WorkspacePackage } from "@p5-atelier/tooling/workspace";
import {
  Application,
  Converter,
  OptionDefaults,
  ReflectionKind,
  TSConfigReader,
  type TypeDocOptions,
} from "typedoc";
import type { PluginOptions } from "typedoc-plugin-markdown";
import type { Link } from "../src/catalog";
import { filesIn, fingerprint } from "./files";
import { rewriteLinks, withFrontmatter } from "./markdown";
import { cacheRoot, pagesRoot, write } from "./paths";

/** One of a package's `exports`. */
interface Entry {
  folder: string;
  /** For example `brush/record`. */
  name: string;
  declarations: string;
}

const OPTIONS: TypeDocOptions & PluginOptions = {
  plugin: ["typedoc-plugin-markdown"],
  router: "module",
  readme: "none",
  skipErrorChecking: true,
  disableSources: true,
  sortEntryPoints: false,
  excludePrivate: true,
  excludeProtected: true,
  excludeExternals: true,
  excludeInternal: true,
  validation: false,
  logLevel: "Error",
  // These are on the functions' own pages.
  excludeTags: ["@example", "@usage", "@keywords", "@group", "@see", "@param", "@returns"],
  blockTags: [...OptionDefaults.blockTags, "@usage", "@keywords"],
  groupOrder: ["Functions", "Classes", "Variables", "Interfaces", "Type Aliases", "*"],
  entryFileName: "index",
  hidePageHeader: true,
  hideBreadcrumbs: true,
  hidePageTitle: true,
  useHTMLAnchors: true,
  expandParameters: true,
  parametersFormat: "table",
  interfacePropertiesFormat: "table",
  classPropertiesFormat: "table",
  typeAliasPropertiesFormat: "table",
  typeDeclarationFormat: "table",
  enumMembersFormat: "table",
  tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true },
};

function entriesOf({ folder, directory, manifest }: WorkspacePackage): Entry[] {
  return Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    const types = (target as { import?: { types?: string } }).import?.types;
    if (!types || !existsSync(join(directory, types))) return [];
    return { folder, name: posix.join(folder, subpath), declarations: join(directory, types) };
  });
}

/** Reads the built declarations. They keep the doc comments, and cost far less than the source. */
async function runTypeDoc(entries: Entry[], out: string): Promise<void> {
  const files = entries.map(({ declarations }) => declarations);
  const tsconfig = join(cacheRoot, "reference.tsconfig.json");
  const base = join(workspaceRoot, "tooling/tsconfig.base.json");
  write(tsconfig, JSON.stringify({ extends: base, files }));
  const entryPoints = files.map((file) => file.replaceAll("\\", "/"));
  const app = await Application.bootstrapWithPlugins({ ...OPTIONS, entryPoints, tsconfig, out }, [
    new TSConfigReader(),
  ]);
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const file = context.getSymbolFromReflection(reflection)?.declarations?.[0].getSourceFile();
    const entry = entries.find(
      ({ declarations }) => declarations === resolve(file?.fileName ?? ""),
    );
    if (entry) reflection.name = entry.name;
  });
  const project = await app.convert();
  if (project) await app.generateOutputs(project);
  if (!project || app.logger.hasErrors()) throw new Error("TypeDoc failed, as it says above.");
}

async function cachedTypeDoc(packages: WorkspacePackage[], entries: Entry[]): Promise<string> {
  const declarations = packages.flatMap(({ directory }) =>
    filesIn(join(directory, "dist"))
      .filter((name) => name.endsWith(".d.ts"))
      .map((name) => join(directory, "dist", name)),
  );
  const folder = join(cacheRoot, "reference");
  const stamp = join(folder, fingerprint([import.meta.filename, ...declarations]));
  if (!existsSync(stamp)) {
    rmSync(folder, { recursive: true, force: true });
    await runTypeDoc(entries, folder);
    write(stamp, "");
  }
  return folder;
}

/** TypeDoc numbers an entry that is spelt like an export: brush/plot, beside brush's `Plot`. */
function nameOf(file: string): string {
  return file.replace(/(-\d+)?((^|\/)index)?\.md$/, "");
}

/** Drops the sections that only repeat the signature above them, or name a hidden base class. */
function withoutEchoes(markdown: string): string {
  return markdown
    .replace(/^#+ Parameters\n\n\| Parameter \| Type \|\n.*\n(\| [^.|]*\|[^{\n]*\n)+\n/gm, "")
    .replace(/^#+ Returns\n\n[^{\n]+\n(?=\n(\*\*\*|#|<a id)|\s*(?![^]))/gm, "")
    .replace(/^#+ (Overrides|Inherited from)\n\n`[^\n]*`\n/gm, "");
}

/**
 * Writes a page of types for each entry point, and returns links to them by package folder. Where
 * its address is `taken` by functions' pages, it goes one level down.
 */
export async function writeReference(
  packages: WorkspacePackage[],
  taken: Set<string>,
): Promise<Map<string, Link[]>> {
  const urlOf = (name: string): string => {
    const url = posix.join("/api", name.toLowerCase(), "/");
    return taken.has(url) ? `${url}types/` : url;
  };
  // The first entry to export a name documents it, so a package follows those it depends on.
  const siblings = ({ manifest }: WorkspacePackage): number =>
    packages.filter((other) => JSON.stringify(manifest).includes(`"${other.manifest.name}"`))
      .length;
  const entries = packages.toSorted((a, b) => siblings(a) - siblings(b)).flatMap(entriesOf);
  const folder = await cachedTypeDoc(packages, entries);
  // The site has an index of its own.
  const files = filesIn(folder).filter((file) => file.endsWith(".md") && file !== "index.md");

  for (const file of files) {
    const name = nameOf(file);
    const body = rewriteLinks(withoutEchoes(readFileSync(join(folder, file), "utf8")), (target) =>
      urlOf(nameOf(posix.join(posix.dirname(file), target))),
    );
    const frontmatter = { title: `${name.replaceAll("/namespaces/", ".")} types` };
    const page = join(pagesRoot, `${urlOf(name).slice(0, -1)}.md`);
    write(
      page,
      withFrontmatter(
        frontmatter,
        `<div class="reference" data-pagefind-weight="0.1">\n\n${body}\n\n</div>`,
      ),
    );
  }

  const links = new Map<string, Link[]>();
  for (const { folder, name } of entries) {
    if (!files.some((file) => nameOf(file) === name)) continue;
    links.set(folder, [...(links.get(folder) ?? []), { label: name, link: urlOf(name) }]);
  }
  return links;
}
