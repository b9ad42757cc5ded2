// Turns doc comments into the reference's pages.
import type { CallPage, Strip } from "../../src/catalog";
import { liveSketch, publishPicture, type Snippet } from "../snippets";
import { readDocComments, type Documented } from "./doc-comments";

/** A line such as `const gap = 6; // Try 3, 6 or 10.` asks for a strip of pictures. */
const TRY = /const (\w+) = [^;]+; \/\/ Try (.+)\./g;

/** The functions of one page. The first has the example. */
interface Gathered {
  members: Documented[];
  snippet: Snippet;
  title: string;
}

/** An example with one of its values changed. */
export interface Variant extends Snippet {
  name: string;
  value: string;
}

export function variantsOf(snippet: Snippet): Variant[] {
  return [...snippet.code.matchAll(TRY)].flatMap(([line, name, values]) =>
    values.split(/, | or /).map((value, index) => ({
      ...snippet,
      id: `${snippet.id}.${name}-${index + 1}`,
      code: snippet.code.replace(line, () => `const ${name} = ${value};`),
      name,
      value,
    })),
  );
}

/** Sorts functions into pages. Throws if one is left without an example. */
export function gatherCalls(all: Documented[] = readDocComments()): Gathered[] {
  const bare = all.filter(({ example }) => !example);
  const pages = all.flatMap((lead): Gathered[] => {
    const { subject, group, example } = lead;
    if (!example || !group) return [];
    const others = subject.sharesPages
      ? bare.filter((each) => each.subject === subject && each.group === group)
      : [];
    const slug = others.length > 0 ? group.toLowerCase().replaceAll(" ", "-") : lead.slug;
    const bundle = `${subject.folder}/${subject.bundle}.min.js`;
    return [
      {
        members: [lead, ...others],
        snippet: { id: `${subject.folder}/${slug}`, code: example, bundle },
        title: others.length > 0 ? `${subject.folder}: ${group}` : `${lead.spelling}()`,
      },
    ];
  });
  const covered = new Set(pages.flatMap(({ members }) => members));
  const missing = all.filter((each) => !covered.has(each)).map(({ spelling }) => spelling);
  if (missing.length > 0)
    throw new Error(`These need an @example and a @group: ${missing.join(", ")}.`);
  return pages;
}

function stripsOf(snippet: Snippet): Strip[] {
  const variants = variantsOf(snippet);
  return [...new Set(variants.map(({ name }) => name))].map((name) => ({
    name,
    pictures: variants
      .filter((each) => each.name === name)
      .map(({ id, value }) => ({ value, url: publishPicture(id) })),
  }));
}

/** Every page of the reference, with its pictures published. */
export function publishCallPages(): CallPage[] {
  return gatherCalls().map(({ members, snippet, title }) => ({
    folder: members[0].subject.folder,
    url: `/api/${snippet.id}/`,
    title,
    names: members.flatMap(({ name, spelling }) => [spelling, name]),
    group: members[0].group!,
    calls: members.map(({ summary, forms, parameters, returns }) => ({
      summary,
      forms,
      parameters,
      returns,
    })),
    keywords: members[0].keywords,
    related: members[0].related,
    sketch: liveSketch(snippet, title),
    strips: stripsOf(snippet),
  }));
}
