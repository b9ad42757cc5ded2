// Old tutorials fall silent on changes in p5 2 and p5.sound that are not ours to undo. These say
// what to edit.
import { isGlobalMode, Patches, warnOnce, type Addon } from "@p5-atelier/core";

/** Time enough for a sketch to call `play()` after `loop()`. */
const PATIENCE_MS = 500;

/** Notices a `preload` that loads a sound and is never run. */
export const preloadHint: Addon = {
  hooks: {
    beforeSetup(sketch) {
      const { preload } = (isGlobalMode(sketch) ? globalThis : sketch) as { preload?: unknown };
      // p5 1.x has these, and so does the add-on that brings `preload` back.
      if (typeof preload !== "function" || "_incrementPreload" in sketch) return;
      if (!/loadSound|createAudio|SoundFile/.test(String(preload))) return;
      warnOnce(
        "FFT",
        "p5 2 does not run preload(), so the sound is never loaded. Load it in setup instead: " +
          'async function setup() { song = await loadSound("song.mp3"); … }',
      );
    },
  },
};

const watched = /* @__PURE__ */ new WeakSet<object>();

/** Notices a `loop()` that was expected to start the current p5.sound's SoundFile. */
export function watchLoop(prototype: object): void {
  if (watched.has(prototype)) return;
  watched.add(prototype);
  const patches = new Patches();
  const played = new WeakSet<object>();
  for (const name of ["play", "start"])
    patches.after(prototype, name, (_args, _result, sound) => played.add(sound));
  patches.after(prototype, "loop", (args, _result, sound) => {
    // Only the new way of calling it passes true or false.
    if (typeof args[0] === "boolean") return;
    setTimeout(() => {
      if (played.has(sound)) return;
      warnOnce(
        "FFT",
        "in this p5.sound, loop() only sets a sound to repeat. Call play() to start it.",
      );
    }, PATIENCE_MS);
  });
}
