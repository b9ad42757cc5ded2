import { Patches } from "@p5-atelier/core";
import { disconnect } from "./connection";

/** The nodes that feed a destination, held weakly so that finished sounds can be collected. */
const playing = /* @__PURE__ */ new Set<WeakRef<AudioNode>>();
const references = /* @__PURE__ */ new WeakMap<AudioNode, WeakRef<AudioNode>>();
const taps = /* @__PURE__ */ new Set<AudioNode>();
let collected: FinalizationRegistry<WeakRef<AudioNode>> | undefined;

function started(node: AudioNode): void {
  const reference = references.get(node) ?? new WeakRef(node);
  if (!references.has(node)) collected?.register(node, reference);
  references.set(node, reference);
  playing.add(reference);
  for (const tap of taps) if (tap.context === node.context) node.connect(tap);
}

function stopped(node: AudioNode): void {
  const reference = references.get(node);
  if (reference && playing.delete(reference)) for (const tap of taps) disconnect(node, tap);
}

/**
 * Starts noting which nodes feed the speakers, without changing any connection. The current
 * p5.sound wires each source straight to the destination, which itself cannot be listened to.
 */
export function watchSpeakers(): void {
  if (collected || typeof AudioNode === "undefined") return;
  collected = new FinalizationRegistry((reference) => playing.delete(reference));
  const patches = new Patches();
  patches.after(AudioNode.prototype, "connect", ([target]: unknown[], _result, node) => {
    if (target instanceof AudioDestinationNode) started(node as AudioNode);
  });
  patches.after(AudioNode.prototype, "disconnect", ([target]: unknown[], _result, node) => {
    if (typeof target !== "object" || target instanceof AudioDestinationNode)
      stopped(node as AudioNode);
  });
}

/** Feeds `input` whatever its context plays, now and later. Returns a function that undoes it. */
export function tapSpeakers(input: AudioNode): () => void {
  const nodes = (): AudioNode[] =>
    [...playing]
      .flatMap((each) => each.deref() ?? [])
      .filter((node) => node.context === input.context);
  watchSpeakers();
  taps.add(input);
  for (const node of nodes()) node.connect(input);
  return () => {
    taps.delete(input);
    for (const node of nodes()) disconnect(node, input);
  };
}
