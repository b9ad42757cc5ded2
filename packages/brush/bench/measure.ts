// Ways to time a scene, and to print the result.
import type { Harness } from "@p5-atelier/tooling";
import { openStand, type Contender, type Setting, type Timing } from "./stand";

/** Of frames on one page, or of fresh pages. */
export const RUNS = 3;

/** One contender's frames, on a fresh page of its own. */
export async function frames(
  harness: Harness,
  contender: Contender,
  scene: string,
  count: number,
  setting?: Setting,
): Promise<Timing[]> {
  const stand = await openStand(harness, contender, `scenes/${scene}`, setting);
  const timings: Timing[] = [];
  while (timings.length < count) timings.push(await stand.draw());
  await harness.closePages();
  return timings;
}

/** The least of each time. */
export function best(timings: Timing[]): Timing {
  const least = (key: keyof Timing): number => Math.min(...timings.map((timing) => timing[key]));
  return { script: least("script"), total: least("total") };
}

/** The first picture on each of several fresh pages, for a rival and for us in turn. */
export async function firstPictures(
  harness: Harness,
  rival: Contender,
  scene: string,
  setting?: Setting,
): Promise<[rival: Timing, ours: Timing]> {
  const theirs: Timing[] = [];
  const ours: Timing[] = [];
  for (let run = 0; run < RUNS; run++) {
    theirs.push(...(await frames(harness, rival, scene, 1, setting)));
    ours.push(...(await frames(harness, "ours", scene, 1, setting)));
  }
  return [best(theirs), best(ours)];
}

/** Prints a Markdown table whose rows compare a rival's time with ours. */
export class Table {
  private readonly ratios: number[] = [];

  constructor(title: string, rival: string) {
    console.log(`\n| ${title} | ${rival} | Ours | Ratio |\n| --- | --: | --: | --: |`);
  }

  add(name: string, theirs: number, ours: number): void {
    const times = [theirs, ours].map((time) => time.toFixed(time < 30 ? 1 : 0));
    this.ratios.push(theirs / ours);
    console.log(`| ${name} | ${times.join(" | ")} | ${(theirs / ours).toFixed(1)}× |`);
  }

  addMean(): void {
    const product = this.ratios.reduce((first, second) => first * second);
    console.log(`| Geometric mean | | | ${(product ** (1 / this.ratios.length)).toFixed(1)}× |`);
  }
}
