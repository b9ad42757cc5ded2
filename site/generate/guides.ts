import { readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { workspaceRoot, type WorkspacePackage } from "@p5-atelier/tooling/workspace";
import { editorUrl, type Link, type Sketch } from "../src/catalog";
import { filesIn } from "./files";
import { rewriteLinks, splitTitle, withFrontmatter } from "./markdown";
import { pagesRoot, write } from "./paths";
import { publishSource } from "./sketches";

/** A page made from a README or a file in a `docs/` folder. */
export interface Guide extends Link {
  /** Its path in the workspace. */
  source: string;
  /** Its package's folder, if it belongs to one. */
  folder?: string;
}

const ABOUT_URL = "/start/about/";

type Unwritten = Omit<Guide, "label">;

function isFile(path: string): boolean {
  return statSync(join(workspaceRoot, path), { throwIfNoEntry: false })?.isFile() ?? false;
}

function guidesOf(directory: string, link: string, folder?: string): Unwritten[] {
  const pages = filesIn(join(workspaceRoot, directory, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => ({
      source: posix.join(directory, "docs", name),
      link: `${link}${name.slice(0, -".md".length).toLowerCase()}/`,
    }));
  return [{ source: posix.join(directory, "README.md"), link }, ...pages]
    .filter(({ source }) => isFile(source))
    .map((page) => ({ ...page, folder }));
}

/** Writes a page for every README and doc, with its links pointing into the site. */
export function writeGuides(packages: WorkspacePackage[], sketches: Sketch[]): Guide[] {
  const guides = [
    ...guidesOf(".", "/start/").map((guide) =>
      guide.link === "/start/" ? { ...guide, link: ABOUT_URL } : guide,
    ),
    ...packages.flatMap(({ folder }) =>
      guidesOf(`packages/${folder}`, `/guides/${folder}/`, folder),
    ),
  ];
  const routes = new Map([
    [".", ABOUT_URL],
    ["site/learn/0-start.md", "/start/"],
    ["site/learn", "/start/"],
    ["site", "/"],
  ]);
  for (const { source, link } of guides) {
    routes.set(source, link).set(source.replace(/\/README\.md$/, ""), link);
  }
  for (const { id, folder } of sketches) {
    routes.set(`packages/${id.replace("/", "/examples/")}.js`, editorUrl(id));
    routes.set(`packages/${folder}/examples`, `/examples/#${folder}`);
  }

  const resolve = (source: string, target: string): string | undefined => {
    const path = posix.join(posix.dirname(source), target).replace(/\/$/, "");
    if (routes.has(path)) return routes.get(path);
    // Servers hide dot files, and ".." would leave the workspace.
    if (isFile(path) && !/(^|\/)\./.test(path)) return publishSource(path);
    console.warn(`${source} links to ${target}, which is not on the site. It is left as text.`);
    return undefined;
  };

  return guides.map((guide) => {
    const { source, link, folder } = guide;
    const { title, body } = splitTitle(readFileSync(join(workspaceRoot, source), "utf8"));
    const isReadme = posix.basename(source) === "README.md";
    const label = isReadme ? (folder ?? "About") : (title ?? posix.basename(source, ".md"));
    // In search results, "Reference" alone would not say of what.
    const frontmatter = { title: folder && !isReadme ? `${folder}: ${label}` : label };
    const text = rewriteLinks(body, (target) => resolve(source, target));
    write(join(pagesRoot, `${link.slice(0, -1)}.md`), withFrontmatter(frontmatter, text));
    return { ...guide, label: folder && isReadme ? "Guide" : label };
  });
}
