// "Get started" and the course. Each whole sketch in them becomes an editor.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Link } from "../src/catalog";
import { filesIn } from "./files";
import { splitTitle, withFrontmatter } from "./markdown";
import { pagesRoot, siteRoot, write } from "./paths";
import { EVERY_PACKAGE, liveSketch, type Snippet } from "./snippets";

const SKETCH = /^```js\n((?:(?!```)[^])*?function setup[^]*?)^```$/gm;

interface Lesson extends Link {
  body: string;
  snippets: Snippet[];
}

/** "Get started", and then the lessons in order. */
export function readLessons(): Lesson[] {
  const folder = join(siteRoot, "learn");
  return filesIn(folder)
    .filter((name) => name.endsWith(".md"))
    .map((file, place) => {
      const name = file.replace(/^\d+-|\.md$/g, "");
      const { title = name, body } = splitTitle(readFileSync(join(folder, file), "utf8"));
      const snippets = [...body.matchAll(SKETCH)].map(([, code], index) => ({
        id: `learn/${name}-${index + 1}`,
        code,
        bundle: EVERY_PACKAGE,
      }));
      return { label: title, link: place === 0 ? "/start/" : `/learn/${name}/`, body, snippets };
    });
}

export function writeLessons(): Link[] {
  return readLessons().map(({ label, link, body, snippets }) => {
    let index = 0;
    const text = body.replace(SKETCH, () => {
      const sketch = JSON.stringify(liveSketch(snippets[index], label));
      return `<Workbench sketch={${sketch}} compact waits={${index++ > 0}} />`;
    });
    const components = `${"../".repeat(link.split("/").length - 1)}components`;
    const head = `import Workbench from "${components}/Workbench.astro";\n`;
    write(
      join(pagesRoot, `${link.slice(0, -1)}.mdx`),
      withFrontmatter({ title: label }, head + text),
    );
    return { label, link };
  });
}
