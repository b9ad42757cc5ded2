import { isGlobalMode, Patches, type Sketch } from "@p5-atelier/core";

/** Makes chance and the clock repeat themselves, and the camera hold still, when `draw` has to run once for each view. */
export class Tape {
  private readonly patches = new Patches();
  private readonly tracks: { values: unknown[]; position: number }[] = [];
  private isNested = false;

  constructor(sketch: Sketch) {
    this.record(Math, "random");
    this.record(Date, "now");
    for (const owner of isGlobalMode(sketch) ? [sketch, globalThis] : [sketch]) {
      for (const name of ["random", "randomGaussian", "millis", "orbitControl"])
        this.record(owner, name);
    }
  }

  rewind(): void {
    for (const track of this.tracks) track.position = 0;
  }

  dispose(): void {
    this.patches.dispose();
  }

  private record(owner: object, name: string): void {
    const track = { values: [] as unknown[], position: 0 };
    this.tracks.push(track);
    this.patches.intercept(owner, name, (original) => (...args) => {
      // p5's `random` calls `Math.random` when recorded, and would not when replayed.
      if (this.isNested) return original(...args);
      if (track.position === track.values.length) {
        this.isNested = true;
        try {
          track.values.push(original(...args));
        } finally {
          this.isNested = false;
        }
      }
      return track.values[track.position++];
    });
  }
}
