import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Patches } from "../src/index";

/** Ways to patch `greet`, each of which notes its number in `heard`. */
const WAYS = [
  (patches, owner, note) => patches.before(owner, "greet", note),
  (patches, owner, note) => patches.after(owner, "greet", note),
  (patches, owner, note) => patches.hear(owner, "greet", note),
  (patches, owner, note) =>
    patches.intercept(owner, "greet", (original) => (name) => (note(), original(name))),
  (patches, owner, note) => patches.watch(owner, "greet", { beforeGet: note }),
];

class Greeter {
  word = "Hello";
  greet(name) {
    return `${this.word}, ${name}`;
  }
}

describe("patches", () => {
  it("come off in any order, leave the others working, and at last leave no trace", () => {
    const layers = fc.array(fc.record({ way: fc.nat(3), rank: fc.nat() }), { maxLength: 6 });
    fc.assert(
      fc.property(layers, fc.boolean(), (plan, isOwn) => {
        const owner = new Greeter();
        if (isOwn) owner.greet = Greeter.prototype.greet;
        const before = Object.getOwnPropertyDescriptors(owner);
        const heard = [];
        const live = plan.map(({ way, rank }, id) => {
          const patches = new Patches();
          WAYS[way](patches, owner, () => heard.push(id));
          return { patches, rank, id };
        });
        for (live.sort((first, second) => first.rank - second.rank); live.length > 0;) {
          live.pop().patches.dispose();
          heard.length = 0;
          expect(owner.greet("Ada")).toBe("Hello, Ada");
          expect(heard.sort()).toEqual(live.map(({ id }) => id).sort());
        }
        expect(Object.getOwnPropertyDescriptors(owner)).toEqual(before);
      }),
    );
  });

  it.each(WAYS)("leave another library's wrapper in place, and fall silent (%#)", (patch) => {
    const [owner, patches, heard] = [new Greeter(), new Patches(), []];
    patch(patches, owner, () => heard.push("ours"));
    const ours = owner.greet;
    owner.greet = (name) => `${ours.call(owner, name)}!`;
    patches.dispose();
    heard.length = 0;
    expect([owner.greet("Ada"), heard]).toEqual(["Hello, Ada!", []]);
  });

  it("keep the value that a watched property was last given", () => {
    const [owner, patches, seen] = [{}, new Patches(), []];
    patches.watch(owner, "size", { afterSet: () => seen.push(owner.size) });
    owner.size = 2;
    patches.dispose();
    owner.size += 1;
    expect([seen, owner]).toEqual([[2], { size: 3 }]);
  });
});
