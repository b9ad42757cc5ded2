import { describe, expect, it } from "vitest";
import { builtDeclarations } from "../src/api/declarations";
import { compareDeclarations } from "../src/api/narrowing";
import { reportedDeclarations } from "../src/api/report";

describe("the packages' exports and signatures", () => {
  const { lost, gained } = compareDeclarations(reportedDeclarations(), builtDeclarations());

  it("keep all that has been released", () => expect(lost).toEqual([]));

  it("are all in the report, which `pnpm api` updates", () => expect(gained).toEqual([]));
});

describe("comparing declarations", () => {
  const BREAKS = {
    "a removed export": ["function f(): void", "function g(): void"],
    "a narrower parameter": ["function f(a: string | number): void", "function f(a: string): void"],
    "a new required parameter": ["function f(): void", "function f(a: number): void"],
    "a dropped parameter": ["function f(a?: number): void", "function f(): void"],
    "a wider result": ["function f(): string", "function f(): string | null"],
    "a wider promise": ["function f(): Promise<1>", "function f(): Promise<number>"],
    "a dropped option": ["function f(o: { a?: 1; b?: 1 }): void", "function f(o: { a?: 1 }): void"],
    "a required option": ["function f(o: { a?: 1 }): void", "function f(o: { a: 1 }): void"],
    "a dropped choice": ['function f(a: "x" | "y"): void', 'function f(a: "x"): void'],
    "a narrower method": ["class f { m(a: unknown): void }", "class f { m(a: string): void }"],
    "a read-only field": ["class f { a: number }", "class f { readonly a: number }"],
    "a class that is only a type": ["class f {}", "interface f {}"],
    "a dropped member of a type": ["interface f { a?: 1 }", "interface f {}"],
    "a callback that is told less": [
      "function f(c: (a: number) => void): void",
      "function f(c: (a?: number) => void): void",
    ],
    "a dropped overload": [
      "function f(a: 1): 1; export declare function f(a: 2): 2",
      "function f(a: 1): 1",
    ],
  };
  const SAFE = {
    "a wider parameter": ["function f(a: string): void", "function f(a: string | number): void"],
    "a new optional parameter": ["function f(): void", "function f(a?: number): void"],
    "a narrower result": ["function f(): string | null", "function f(): string"],
    "a first result": ["function f(): void", "function f(): string"],
    "a new option": ["function f(o: { a?: 1 }): void", "function f(o: { a?: 1; b?: 1 }): void"],
    "a new method": ["class f { m(o: f): void }", "class f { m(o: f): void; n(): void }"],
  };
  const cases = Object.entries({ ...BREAKS, ...SAFE });
  const side = (at) =>
    new Map(cases.map(([, pair], index) => [`case/${index}.d.ts`, `export declare ${pair[at]};`]));
  const { lost, gained } = compareDeclarations(side(0), side(1));
  const mentions = (lines, title) =>
    lines.some((line) => line.startsWith(`case/${cases.findIndex(([it]) => it === title)} f`));

  it.each(Object.keys(BREAKS))("refuses %s", (title) => expect(mentions(lost, title)).toBe(true));

  it.each(Object.keys(SAFE))("takes %s for a gain", (title) => {
    expect([mentions(lost, title), mentions(gained, title)]).toEqual([false, true]);
  });

  it("sees globals and p5's methods", () => {
    const before = `import "p5";
      declare global { var ink: number }
      declare module "p5" { export default interface p5 { blot(): void } }`;
    const files = [before, 'import "p5";'].map((text) => new Map([["case/index.d.ts", text]]));
    expect(compareDeclarations(...files).lost).toEqual(["global ink: removed", "p5 blot: removed"]);
  });
});
