/** Code comes first, so that a link inside it is passed over. */
const CODE_OR_LINK =
  /^ *(`{3,})[^]*?^ *\1|(`+)[^\n]*?\2|(!?)\[((?:\\.|`[^`\n]*`|[^[\]\\\n])*)\]\(([^()\s]+)\)/gm;
const EXTERNAL = /^([a-z][a-z\d+.-]*:|\/\/|#)/i;

/** Gives each relative link and image the URL from `resolve`, or else leaves just its text. */
export function rewriteLinks(
  markdown: string,
  resolve: (path: string) => string | undefined,
): string {
  return markdown.replace(CODE_OR_LINK, (whole, ...groups: (string | undefined)[]) => {
    const [, , bang, text = "", target] = groups;
    if (target === undefined || EXTERNAL.test(target)) return whole;
    const [path, hash] = target.split("#");
    const url = resolve(decodeURI(path));
    return url ? `${bang}[${text}](${encodeURI(url)}${hash ? `#${hash}` : ""})` : text;
  });
}

/** Takes the opening heading off a document, since Starlight shows the title itself. */
export function splitTitle(markdown: string): { title?: string; body: string } {
  const match = /^\s*# (.+)/.exec(markdown);
  return {
    title: match?.[1].replaceAll("`", "").trim(),
    body: markdown.slice(match?.[0].length ?? 0),
  };
}

/** A page for Starlight. JSON is valid YAML, and needs no thought about quoting. */
export function withFrontmatter(frontmatter: object, body: string): string {
  return `---\n${JSON.stringify(frontmatter)}\n---\n${body}`;
}
