/** What one write to a slot comes to. */
export interface Result {
  /** Undefined until it arrives, and NaN if it never will. */
  value?: number;
  /** Timestamps can be compared only within one run. An untimed stretch starts the next. */
  run: number;
}

/** The queries behind a `QuerySet`. */
export interface Slots {
  /** Whether results need collecting even if nobody is reading. */
  readonly isWaiting: boolean;
  /** Undefined if the slot has never been written. */
  result(index: number): Result | undefined;
  poll(): void;
  dispose(): void;
}
