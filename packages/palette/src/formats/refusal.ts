import { MAX_COLORS } from "../limits";

/** A reader's verdict on a file. The public function adds its own name to the message. */
export class Refusal extends Error {}

/** Lets a reader tell of something that it skipped or assumed. */
export type Warn = (problem: string) => void;

export function refuse(problem: string): never {
  throw new Refusal(problem);
}

/** Refuses a count of colours before any time or memory is spent on it. */
export function limitCount(count: number): void {
  if (count > MAX_COLORS) {
    refuse(`there are more than ${MAX_COLORS} colours, which is the most that a palette holds.`);
  }
}
