import { CANVAS, type Command, type Recording } from "./recording";

function isSameValue(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (!Array.isArray(first) && !ArrayBuffer.isView(first)) return false;
  const [own, other] = [first, second] as ArrayLike<unknown>[];
  if (own.length !== other?.length) return false;
  for (let index = 0; index < own.length; index++)
    if (!Object.is(own[index], other[index])) return false;
  return true;
}

function isSameCommand({ name, args }: Command, other: Command): boolean {
  return name === other.name && args.every((value, index) => isSameValue(value, other.args[index]));
}

/** Notices when a sketch sends WebGL the same commands frame after frame. */
export class Stillness {
  private last?: Command[];
  private repeats: number = 0;

  /** Says that the next frame may differ in ways that its commands do not show. */
  disturb(): void {
    this.last = undefined;
  }

  /** Whether a recording, which wipes the canvas first, gives the picture that the last one did. */
  isRepeat({ commands, steps }: Recording): boolean {
    const { last } = this;
    // Pixels from elsewhere cannot be compared cheaply.
    const isComparable = steps.every(({ step }) => step.writes[0] === CANVAS);
    const isSame =
      last?.length === commands.length &&
      commands.every((each, index) => isSameCommand(each, last[index]));
    this.last = isComparable ? commands : undefined;
    this.repeats = isSame && isComparable ? this.repeats + 1 : 0;
    // The first repeat may have begun from other settings, which p5 then did not send again.
    return this.repeats > 1;
  }
}
