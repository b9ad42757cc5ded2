// TypeScript's own assignability will not do here. It lets an optional member vanish and a method's
// parameter shrink, and takes two builds of one class for strangers.
import ts from "typescript";
import type { Declarations } from "./declarations";
import { isOurs, surfaceOf, type Surface } from "./surface";

/** Which way a value travels. What users give may only widen, and what they get only narrow. */
type Role = "given" | "got";

/** What no longer works, or undefined if all does. */
type Loss = string | undefined;

const { SymbolFlags, TypeFlags } = ts;
const ANYTHING = TypeFlags.Any | TypeFlags.Unknown;
const STRUCTURE = TypeFlags.Object | TypeFlags.Intersection;

const reversed = (role: Role): Role => (role === "given" ? "got" : "given");
const isOptional = (symbol: ts.Symbol): boolean => (symbol.flags & SymbolFlags.Optional) !== 0;
const within = (place: string, loss: Loss): Loss => loss && `${place}: ${loss}`;
const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);
/** A symbol key's name ends in a number that differs between programs. */
const nameOf = (symbol: ts.Symbol): string => symbol.name.replace(/@\d+$/, "");

function firstLoss<Item>(items: readonly Item[], check: (item: Item, at: number) => Loss): Loss {
  for (const [index, item] of items.entries()) {
    const loss = check(item, index);
    if (loss) return loss;
  }
  return undefined;
}

/** The first candidate's loss, unless one of them has none. */
function unlessOneFits<Item>(candidates: readonly Item[], check: (item: Item) => Loss): Loss {
  if (candidates.length === 0) return "is no longer callable";
  return candidates.some((candidate) => !check(candidate)) ? undefined : check(candidates[0]);
}

/** A class or interface of p5 or the platform, which is known by its name. */
function isForeign({ symbol }: ts.Type): boolean {
  return Boolean(symbol?.flags & (SymbolFlags.Class | SymbolFlags.Interface)) && !isOurs(symbol);
}

function parametersOf(signature: ts.Signature): { required: number; most: number } {
  const nodes = signature.parameters.map((it) => it.valueDeclaration as ts.ParameterDeclaration);
  return {
    required: nodes.filter((node) => !node.questionToken && !node.dotDotDotToken).length,
    most: nodes.at(-1)?.dotDotDotToken ? Infinity : nodes.length,
  };
}

function isReadonly({ valueDeclaration, flags }: ts.Symbol): boolean {
  if (flags & SymbolFlags.Accessor) return !(flags & SymbolFlags.SetAccessor);
  const modifiers = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0;
  return (modifiers & ts.ModifierFlags.Readonly) !== 0;
}

class Comparison {
  private readonly known = { given: new Map(), got: new Map() } as Record<
    Role,
    Map<ts.Type, Map<ts.Type, Loss>>
  >;

  constructor(
    private readonly before: ts.TypeChecker,
    private readonly after: ts.TypeChecker,
  ) {}

  symbols(old: ts.Symbol, now: ts.Symbol): Loss {
    const { before, after } = this;
    const isValue = SymbolFlags.Value;
    if (old.flags & isValue) {
      if (!(now.flags & isValue)) return "is no longer a value";
      const loss = this.types(before.getTypeOfSymbol(old), after.getTypeOfSymbol(now), "got");
      if (loss) return loss;
    }
    if (!(old.flags & SymbolFlags.Type)) return undefined;
    if (!(now.flags & SymbolFlags.Type)) return "is no longer a type";
    // The functions that use a type have settled its role. Alone, it has to keep one of the two.
    const types = [
      before.getDeclaredTypeOfSymbol(old),
      after.getDeclaredTypeOfSymbol(now),
    ] as const;
    return unlessOneFits<Role>(["given", "got"], (role) => this.types(...types, role));
  }

  private types(old: ts.Type, now: ts.Type, role: Role): Loss {
    const results = this.known[role].get(old) ?? new Map<ts.Type, Loss>();
    this.known[role].set(old, results);
    // A type that contains itself is presumed to fit while it is being looked at.
    if (!results.has(now)) results.set(now, undefined).set(now, this.compare(old, now, role));
    return results.get(now);
  }

  private compare(old: ts.Type, now: ts.Type, role: Role): Loss {
    const { before, after } = this;
    const [source, target] = role === "given" ? [old, now] : [now, old];
    const change = `${before.typeToString(old)} became ${after.typeToString(now)}`;
    if (target.flags & ANYTHING || source.flags & TypeFlags.Never) return undefined;
    if (old.isUnion() || now.isUnion()) {
      return firstLoss(membersOf(source), (value) => {
        const losses = membersOf(target).map((option) =>
          role === "given" ? this.types(value, option, role) : this.types(option, value, role),
        );
        if (losses.includes(undefined)) return undefined;
        return losses.find((loss) => loss?.includes(": ")) ?? change;
      });
    }
    if ((old.flags | now.flags) & TypeFlags.TypeParameter) {
      const bound = (checker: ts.TypeChecker, type: ts.Type): ts.Type =>
        type.isTypeParameter() ? (type.getConstraint() ?? checker.getUnknownType()) : type;
      return this.types(bound(before, old), bound(after, now), role);
    }
    if (old.flags & STRUCTURE && now.flags & STRUCTURE) return this.structures(old, now, role);
    const isCovered =
      (target.flags & TypeFlags.String && source.flags & TypeFlags.StringLike) ||
      (target.flags & TypeFlags.Number && source.flags & TypeFlags.NumberLike) ||
      (target.flags & TypeFlags.NonPrimitive && source.flags & STRUCTURE) ||
      (target.flags & TypeFlags.Void && role === "got") ||
      before.typeToString(old) === after.typeToString(now);
    return isCovered ? undefined : change;
  }

  private structures(old: ts.Type, now: ts.Type, role: Role): Loss {
    const { before, after } = this;
    const change = `${before.typeToString(old)} became ${after.typeToString(now)}`;
    const isTuple = before.isTupleType(old) || after.isTupleType(now);
    if (isTuple || isForeign(old) || isForeign(now)) {
      const [from, to] = [old, now].map((type) => type.symbol?.name);
      const argumentsOf = (checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] =>
        "target" in type ? checker.getTypeArguments(type as ts.TypeReference) : [];
      const [first, second] = [argumentsOf(before, old), argumentsOf(after, now)];
      const isLooser = role === "given" && from === "Array" && to === "ReadonlyArray";
      if ((from !== to && !isLooser) || first.length !== second.length) return change;
      return firstLoss(first, (type, at) =>
        type.isTypeParameter() ? undefined : this.types(type, second[at], role),
      );
    }
    // Users get the instances of our classes from us, even those that they then give back.
    if (role === "given" && now.symbol?.flags & SymbolFlags.Class) {
      return this.types(old, now, "got");
    }
    return (
      this.members(old, now, role) ??
      firstLoss(before.getIndexInfosOfType(old), ({ type }, at) => {
        const index = after.getIndexInfosOfType(now).at(at);
        return index ? this.types(type, index.type, role) : change;
      }) ??
      firstLoss([ts.SignatureKind.Call, ts.SignatureKind.Construct], (kind) =>
        firstLoss(before.getSignaturesOfType(old, kind), (signature) =>
          unlessOneFits(after.getSignaturesOfType(now, kind), (other) =>
            this.signatures(signature, other, role),
          ),
        ),
      )
    );
  }

  private members(old: ts.Type, now: ts.Type, role: Role): Loss {
    const added = new Map(now.getProperties().map((member) => [nameOf(member), member]));
    const loss = firstLoss(old.getProperties().filter(isOurs), (member) => {
      const name = nameOf(member);
      const twin = added.get(name);
      added.delete(name);
      if (!twin) return `${name}: removed`;
      if (role === "got" && !isReadonly(member) && isReadonly(twin)) return `${name}: read-only`;
      const types = [
        this.before.getTypeOfSymbol(member),
        this.after.getTypeOfSymbol(twin),
      ] as const;
      return within(name, this.types(...types, role));
    });
    const demanded = [...added.values()].find((member) => isOurs(member) && !isOptional(member));
    return loss ?? (role === "given" && demanded ? `${demanded.name}: now required` : undefined);
  }

  private signatures(old: ts.Signature, now: ts.Signature, role: Role): Loss {
    const [first, second] = [parametersOf(old), parametersOf(now)];
    if (role === "got" && second.required > first.required) return "needs more arguments";
    if (second.most < first.most) return "takes fewer arguments";
    return (
      firstLoss(old.parameters, ({ name }, at) => {
        const types = [old.getTypeParameterAtPosition(at), now.getTypeParameterAtPosition(at)];
        return within(name, this.types(types[0], types[1], reversed(role)));
      }) ?? within("result", this.types(old.getReturnType(), now.getReturnType(), role))
    );
  }
}

/** What a program written against `before` can no longer do with `after`, a line for each name. */
function lossesBetween(before: Surface, after: Surface): string[] {
  const comparison = new Comparison(before.checker, after.checker);
  return [...before.symbols].flatMap(([name, symbol]) => {
    const twin = after.symbols.get(name);
    return within(name, twin ? comparison.symbols(symbol, twin) : "removed") ?? [];
  });
}

/** What has been removed or narrowed between two sets of declarations, and what has been added. */
export function compareDeclarations(
  before: Declarations,
  after: Declarations,
): { lost: string[]; gained: string[] } {
  const [old, now] = [before, after].map(surfaceOf);
  const gained = lossesBetween(now, old).map((line) => line.split(":")[0]);
  return { lost: lossesBetween(old, now), gained };
}
