// A brush that names its sketch: every call, and every call on what it returns, goes to one state.
import { within, type SketchState } from "./state";

type Class = new (...args: never[]) => object;

/** Turns instances of the plain classes into instances of the bound ones, and returns them. */
type Adopt = (result: unknown) => unknown;

function bindFunction(state: SketchState, run: () => unknown, adopt: Adopt): () => unknown {
  return function (this: unknown, ...args: []) {
    return adopt(within(state, () => run.apply(this, args)));
  };
}

/** A prototype's members, with those that it inherits. */
function membersOf(prototype: object): PropertyDescriptorMap {
  if (prototype === Object.prototype) return {};
  const inherited = membersOf(Object.getPrototypeOf(prototype) as object);
  return { ...inherited, ...Object.getOwnPropertyDescriptors(prototype) };
}

function bindClass(state: SketchState, Plain: Class, adopt: Adopt): Class {
  class Bound extends Plain {}
  for (const [name, member] of Object.entries(membersOf(Plain.prototype as object))) {
    if (name === "constructor" || typeof member.value !== "function") continue;
    const value = bindFunction(state, member.value as () => unknown, adopt);
    Object.defineProperty(Bound.prototype, name, { ...member, value });
  }
  return Bound;
}

/** A copy of `api` that is bound to `state`. `classes` are those whose methods need a sketch. */
export function bindApi<Api extends object>(
  state: SketchState,
  api: Api,
  classes: readonly Class[],
): Api {
  const adopt: Adopt = (result) => {
    for (const item of Array.isArray(result) ? (result as unknown[]) : [result]) {
      const Bound = item ? boundClasses.get(item.constructor) : undefined;
      if (Bound) Object.setPrototypeOf(item, Bound.prototype as object);
    }
    return result;
  };
  const boundClasses: Map<unknown, Class> = new Map(
    classes.map((Plain) => [Plain, bindClass(state, Plain, adopt)]),
  );
  const members = Object.entries(api).map(([name, member]: [string, () => unknown]) => [
    name,
    boundClasses.get(member) ?? bindFunction(state, member, adopt),
  ]);
  return Object.fromEntries(members) as Api;
}
