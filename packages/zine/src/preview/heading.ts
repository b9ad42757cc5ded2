import type { Details } from "../details";
import { freeId, html } from "./dom";

const PLACEHOLDERS: Details = {
  title: "Default Title",
  author: "Unknown Author",
  description: "No description available.",
};

/** The title, author and description, under p5.zine's ids. */
export class Heading {
  readonly title = html("h1", { ...freeId("genTitle"), dir: "auto" });
  readonly author = html("p", freeId("author"));
  readonly description = html("p", { ...freeId("des"), dir: "auto" });
  readonly source = html("p");

  /** What is missing is left out, or with `hasPlaceholders` reads as in p5.zine. */
  show(details: Details, hasPlaceholders: boolean): void {
    const textOf = (name: keyof Details): string =>
      details[name] ?? (hasPlaceholders ? PLACEHOLDERS[name] : undefined) ?? "";
    this.title.textContent = textOf("title");
    this.description.textContent = textOf("description");
    const name = html("bdi", {}, textOf("author"));
    const { link, sourceLink } = details;
    const linked = (href: string, text: Node | string): Node =>
      html("a", { href, target: "_blank", rel: "noopener" }, text);
    this.source.replaceChildren(sourceLink ? linked(sourceLink, "source code") : "");
    this.source.hidden = !sourceLink;
    this.author.replaceChildren("by ", link ? linked(link, name) : name);
    for (const part of ["title", "author", "description"] as const)
      this[part].hidden = !textOf(part);
  }
}
