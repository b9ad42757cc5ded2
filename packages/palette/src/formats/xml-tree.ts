import { parseXml, XmlElement } from "@rgrove/parse-xml";
import { refuse } from "./refusal";

export type { XmlElement };

/** The elements at the top of some XML. There may be several, as in a pasted part of a file. */
export function parseElements(text: string): XmlElement[] {
  // No entity is ever defined or fetched, so the declarations can go.
  const body = text.replace(/<\?xml[^>]{0,200}>|<!DOCTYPE[^>[]{0,500}>/gi, "");
  try {
    return childrenOf(parseXml(`<all>${body}</all>`, { ignoreUndefinedEntities: true }).root!);
  } catch (error) {
    const { line, message } = error as Error & { line?: number };
    return refuse(
      `the XML is cut short or damaged${line ? ` on line ${line}` : ""} (${message.split(/ \(line|\n/)[0]}).`,
    );
  }
}

export function childrenOf(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => child instanceof XmlElement);
}

/** A name without its prefix, in lower case. */
export function plainName(name: string): string {
  return name.slice(name.indexOf(":") + 1).toLowerCase();
}

/** An element's attributes, by their plain names. */
export function attributesOf({ attributes }: XmlElement): Partial<Record<string, string>> {
  return Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [plainName(name), value]),
  );
}

/** Some attributes as numbers. `subject` names the colour in a message. */
export function numbersOf(element: XmlElement, names: string, subject: string): number[] {
  const attributes = attributesOf(element);
  return [...names].map((name) => {
    // Some programs write numbers in their user's language.
    const value = Number(attributes[name]?.replace(",", ".") || NaN);
    return Math.abs(value) < 1e4 ? value : refuse(`${subject} has no number for "${name}".`);
  });
}
