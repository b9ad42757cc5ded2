import { globalP5 } from "@p5-atelier/core";
import { connect } from "./connection";
import { tapSpeakers, watchSpeakers } from "./speakers";

/** What p5.sound adds to p5. Only the classic version has `soundOut`. */
interface SoundClass {
  soundOut?: { output: AudioNode };
  prototype: { getAudioContext?: () => AudioContext };
}

let sound: SoundClass | undefined;

function soundClass(): SoundClass | undefined {
  return sound ?? globalP5();
}

/** Looks for p5.sound on `p5`, which need not be global, and prepares to hear its output. */
export function findSound(p5: object): void {
  const candidate = p5 as SoundClass;
  if (!candidate.prototype.getAudioContext) return;
  sound = candidate;
  // Sounds are usually loaded before the FFT is made, so the watch cannot wait for one.
  if (!candidate.soundOut) watchSpeakers();
}

/** p5.sound's context, if p5.sound is loaded. */
export function soundContext(): AudioContext | undefined {
  return soundClass()?.prototype.getAudioContext?.();
}

/** The node that carries a p5.sound source or effect, of either version. */
export function nodeOfSound({ output }: { output?: unknown }): AudioNode | undefined {
  return output instanceof AudioNode ? output : undefined;
}

/** Feeds all that p5.sound plays into `input`. Returns a function that undoes it. */
export function listenToSound(input: AudioNode): () => void {
  const bus = soundClass()?.soundOut?.output;
  return bus ? connect(bus, input) : tapSpeakers(input);
}
