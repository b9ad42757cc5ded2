import { describeValue, fail, requireName, requireNumber } from "@p5-atelier/core";

/** Limits, each judged on about the last second. `fps` is a floor, and the rest are ceilings. */
export interface Budgets {
  fps?: number;
  frameMs?: number;
  drawMs?: number;
  gpuMs?: number;
  latencyMs?: number;
  drawCalls?: number;
  triangles?: number;
  heapBytes?: number;
  gpuBytes?: number;
  /** Milliseconds per frame, by a scope's path, such as `physics/collisions`. */
  scopes?: Record<string, number>;
}

/** A budget that is broken, or is kept again. */
export interface Alarm {
  /** The budget's name, or `scopes.` and a scope's path. */
  name: string;
  value: number;
  limit: number;
  /** False when the value has come back within the limit. */
  active: boolean;
}

export type BudgetName = Exclude<keyof Budgets, "scopes">;

const NAMES = "fps frameMs drawMs gpuMs latencyMs drawCalls triangles heapBytes gpuBytes scopes";

function limitsOf({ scopes = {}, ...rest }: Budgets): [string, number][] {
  return [
    ...Object.entries(rest),
    ...Object.entries(scopes).map(([path, limit]): [string, number] => [`scopes.${path}`, limit]),
  ].filter(([, limit]) => limit !== undefined);
}

/** Throws at the first bad budget. */
export function checkBudgets(where: string, budgets: Budgets): void {
  for (const part of [budgets, budgets?.scopes === undefined ? {} : budgets.scopes]) {
    if (typeof part === "object" && part !== null) continue;
    fail(where, `budgets and budgets.scopes must be objects; got ${describeValue(part)}.`);
  }
  for (const name of Object.keys(budgets)) requireName(where, "budget", name, NAMES.split(" "));
  for (const [name, limit] of limitsOf(budgets)) {
    requireNumber(where, `budgets.${name}`, limit, { min: 0 });
  }
}

/** Remembers which budgets are broken, so that each crossing is told once. */
export class Alarms {
  private readonly limits: [string, number][];
  private readonly broken = new Map<string, Alarm>();

  constructor(
    budgets: Budgets,
    private readonly notify?: (alarm: Alarm) => void,
  ) {
    this.limits = limitsOf(budgets);
  }

  get active(): Alarm[] {
    return [...this.broken.values()];
  }

  /** A value of null is not known, and changes nothing. */
  judge(read: (name: string) => number | null): void {
    for (const [name, limit] of this.limits) {
      const value = read(name);
      if (value === null) continue;
      const active = name === "fps" ? value < limit : value > limit;
      const hasChanged = active !== this.broken.has(name);
      if (active) this.broken.set(name, { name, value, limit, active });
      else this.broken.delete(name);
      if (hasChanged) this.notify?.({ name, value, limit, active });
    }
  }

  clear(): void {
    this.broken.clear();
  }
}
