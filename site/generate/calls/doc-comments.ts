// Reads the doc comments of what a sketch calls, from a package's built declarations.
import { join } from "node:path";
import { workspaceRoot } from "@p5-atelier/tooling/workspace";
import ts from "typescript";
import type { Call } from "../../src/catalog";
import { SUBJECTS, type Subject } from "./subjects";

/** A function, method or class, as its doc comment describes it. */
export interface Documented extends Call {
  subject: Subject;
  name: string;
  /** The last part of its page's address. */
  slug: string;
  /** As a sketch would write it, without the brackets. */
  spelling: string;
  group?: string;
  example?: string;
  keywords: string[];
  related: string[];
}

const filesOf = ({ folder, entries }: Subject): string[] =>
  entries.map((entry) => join(workspaceRoot, "packages", folder, "dist", `${entry}.d.ts`));

const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

function formOf(spelling: string, { parameters }: ts.Signature): string {
  const names = parameters.map(({ name, valueDeclaration }) => {
    const { dotDotDotToken, questionToken } = valueDeclaration as ts.ParameterDeclaration;
    return dotDotDotToken ? `${name}…` : questionToken ? `[${name}]` : name;
  });
  return `${spelling}(${names.join(", ")})`;
}

/** The checker drops tags such as `@param options.size`, so they are read from the comment's text. */
function tagsOf({ declarations = [] }: ts.Symbol): (name: string) => string[] {
  const comments = declarations.flatMap((declaration) =>
    ts.getJSDocCommentsAndTags(declaration).filter(ts.isJSDoc),
  );
  const tags = comments.flatMap((comment) =>
    comment
      .getText()
      .replace(/^\/\*\*|\*\/$/g, "")
      .replace(/^ *\* ?/gm, "")
      .split(/^@/m)
      .slice(1),
  );
  return (name) =>
    tags.filter((tag) => tag.split(/\s/)[0] === name).map((tag) => tag.slice(name.length).trim());
}

function describe(
  checker: ts.TypeChecker,
  symbol: ts.Symbol,
  names: Pick<Documented, "subject" | "name" | "slug" | "spelling">,
): Documented {
  const tagged = tagsOf(symbol);
  const listed = (tag: string): string[] => tagged(tag).flatMap((text) => text.split(/,\s*/));
  const type = checker.getTypeOfSymbol(symbol);
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  const usages = tagged("usage");
  return {
    ...names,
    // Each overload has a comment, and the first is the one that speaks for all.
    summary: oneLine(symbol.getDocumentationComment(checker)[0]?.text ?? ""),
    forms:
      usages.length > 0
        ? usages
        : [...new Set(signatures.map((each) => formOf(names.spelling, each)))],
    parameters: tagged("param").map((text) => {
      const [name] = text.split(/\s/);
      return { name, text: oneLine(text.slice(name.length)) };
    }),
    returns: tagged("returns").map(oneLine).at(0),
    group: tagged("group").at(0),
    example: /```js\n([^]*?)```/.exec(tagged("example").at(0) ?? "")?.[1],
    keywords: listed("keywords"),
    related: listed("see"),
  };
}

function isPublicMethod(checker: ts.TypeChecker, member: ts.Symbol): boolean {
  const flags = member.valueDeclaration && ts.getCombinedModifierFlags(member.valueDeclaration);
  const isHidden = (flags ?? 0) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  const isCallable = checker.getTypeOfSymbol(member).getCallSignatures().length > 0;
  return !isHidden && isCallable && /^[a-z]/i.test(member.name);
}

function readSubject(program: ts.Program, subject: Subject): Documented[] {
  const checker = program.getTypeChecker();
  const exported = filesOf(subject).flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!),
  );
  // A method that one owner inherits from another is listed under the last.
  const found = new Map<ts.Declaration, Documented>();
  const add = (symbol: ts.Symbol, id: string, slug: string, spelling: string): void => {
    if (subject.skipped.test(id)) return;
    const name = id.replace(/^\w+\./, "");
    found.set(
      symbol.declarations![0],
      describe(checker, symbol, { subject, name, slug, spelling }),
    );
  };
  const symbols = new Map(
    exported.map((each) => [
      each.name,
      each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each,
    ]),
  );
  const { prefix } = subject;
  for (const [name, symbol] of prefix === undefined ? [] : symbols) {
    if (!(symbol.flags & ts.SymbolFlags.Value)) continue;
    const type = checker.getTypeOfSymbol(symbol);
    if (type.getCallSignatures().length > 0) add(symbol, name, name, `${prefix}${name}`);
    else if (type.getConstructSignatures().length > 0)
      add(symbol, name, `new-${name}`, `new ${prefix}${name}`);
  }
  for (const [owner, before] of Object.entries(subject.owners)) {
    const symbol = symbols.get(owner)!;
    const statics =
      symbol.flags & ts.SymbolFlags.Class ? checker.getTypeOfSymbol(symbol).getProperties() : [];
    for (const member of [...checker.getDeclaredTypeOfSymbol(symbol).getProperties(), ...statics]) {
      if (!isPublicMethod(checker, member)) continue;
      const { name } = member;
      const spelling = statics.includes(member) ? `${owner}.${name}` : before + name;
      add(member, `${owner}.${name}`, before ? spelling.replace(".", "-") : name, spelling);
    }
  }
  return [...found.values()];
}

/** Everything that a sketch calls, in every package. */
export function readDocComments(): Documented[] {
  const program = ts.createProgram(SUBJECTS.flatMap(filesOf), {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  });
  return SUBJECTS.flatMap((subject) => readSubject(program, subject));
}
