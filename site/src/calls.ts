// Finds and arranges the reference's pages, for the components that show them.
import { escapeHtml } from "@p5-atelier/tooling/pages";
import type { CallPage } from "./catalog";
import { localise } from "./locales";

/** The order in which a learner meets them. Other groups follow, in the order of the alphabet. */
const FIRST_GROUPS = [
  ...[
    "Strokes",
    "Shapes",
    "Watercolour",
    "Hatching and shading",
    "Paint and paper",
    "Fields",
    "Brushes",
  ],
  ...[
    "Making palettes",
    "Getting colours",
    "Making a zine",
    "Drawing on pages",
    "Making a camera",
    "Moving",
  ],
  ...["Making a hologram", "Drawing", "Particles", "Spectrum", "Feedback"],
];

/** One package's pages, by group. A call that turns something off comes after the others. */
export function groupsOf(all: CallPage[], folder: string): [string, CallPage[]][] {
  const pages = all.filter((page) => page.folder === folder);
  const rank = (group: string): number => FIRST_GROUPS.indexOf(group) + 1 || Infinity;
  const lateness = ({ title }: CallPage): number =>
    title.startsWith("new ") ? -1 : Number(/\.no[A-Z]/.test(title));
  return [...new Set(pages.map(({ group }) => group))]
    .sort((first, second) => rank(first) - rank(second) || first.localeCompare(second))
    .map((group) => [
      group,
      pages
        .filter((page) => page.group === group)
        .sort(
          (first, second) =>
            lateness(first) - lateness(second) || first.url.localeCompare(second.url),
        ),
    ]);
}

/** The page of a name, as seen from another page: that of its own group, or else the plainest. */
export function pageNamed(all: CallPage[], from: CallPage, name: string): CallPage | undefined {
  const found = all.filter(({ folder, names }) => folder === from.folder && names.includes(name));
  return (
    found.find(({ group }) => group === from.group) ??
    found.find(({ url }) => url.endsWith(`/${name}/`)) ??
    found.at(0)
  );
}

/** A doc comment's text as HTML. Code that names another function links to it. */
export function toHtml(text: string, all: CallPage[], from: CallPage, locale?: string): string {
  const isOwnWord = (name: string): boolean =>
    from.calls.some(({ forms }) => forms.some((form) => form.split(/\W+/).includes(name)));
  const parts = text.split("`").map((part, index, list) => {
    if (index % 2 === 0) return escapeHtml(part);
    const name = part.replace(/\(\)$/, "");
    const isOfP5 = list[index - 1].endsWith("p5's ");
    const page = isOfP5 || isOwnWord(name) ? undefined : pageNamed(all, from, name);
    const code = `<code>${escapeHtml(part)}</code>`;
    return page && page !== from ? `<a href="${localise(page.url, locale)}">${code}</a>` : code;
  });
  return parts.join("");
}
