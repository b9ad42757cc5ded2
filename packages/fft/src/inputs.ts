import { describeValue, fail } from "@p5-atelier/core";
import type { DecodedAudio } from "./buffer-source";
import { nodeOfSound, soundContext } from "./p5-sound";

/** What an FFT can listen to. `object` stands for a p5.MediaElement or a p5.sound source. */
export type FFTInput = AudioNode | HTMLMediaElement | MediaStream | DecodedAudio | object;

/** A media element can be given to Web Audio only once, and then for good. */
const elementNodes = /* @__PURE__ */ new WeakMap<HTMLMediaElement, AudioNode>();
/** The contexts that they were taken into. */
const hosts = /* @__PURE__ */ new WeakSet<BaseAudioContext>();
let ownContext: AudioContext | undefined;

/** The context for inputs that come without one: p5.sound's, or else one for the page. */
export function defaultContext(): AudioContext {
  return soundContext() ?? (ownContext ??= new AudioContext());
}

/**
 * Resumes a context at the next gesture, if it is the page's own or a media element was taken into
 * it, since that element stays mute until then. Other contexts may be suspended on purpose.
 * Returns a function that stops waiting.
 */
export function wakeOnGesture(context: BaseAudioContext): () => void {
  const waiting = new AbortController();
  if ((context === ownContext || hosts.has(context)) && context.state !== "running") {
    const wake = (): void => void (context as AudioContext).resume().then(() => waiting.abort());
    for (const gesture of ["pointerdown", "pointerup", "keydown"]) {
      addEventListener(gesture, wake, { capture: true, signal: waiting.signal });
    }
  }
  return () => waiting.abort();
}

/** Whether `input` is an AudioBuffer or is shaped like one. */
export function isDecodedAudio(input: unknown): input is DecodedAudio {
  return typeof (input as Partial<DecodedAudio> | null)?.getChannelData === "function";
}

function nodeOfStream(stream: MediaStream): AudioNode {
  if (stream.getAudioTracks().length === 0) {
    fail("FFT.setInput", "the stream has no audio track. Ask for one with { audio: true }.");
  }
  // Not connected to the speakers, where a microphone would howl.
  return defaultContext().createMediaStreamSource(stream);
}

function nodeOfElement(element: HTMLMediaElement): AudioNode {
  if (element.srcObject instanceof MediaStream) return nodeOfStream(element.srcObject);
  let node = elementNodes.get(element);
  if (node) return node;
  const context = defaultContext();
  try {
    node = context.createMediaElementSource(element);
  } catch (cause) {
    const problem = "this element already feeds an audio graph.";
    fail("FFT.setInput", `${problem} Pass its MediaElementAudioSourceNode instead.`, cause);
  }
  // The element now sounds only through the graph.
  node.connect(context.destination);
  elementNodes.set(element, node);
  hosts.add(context);
  // It has to sound even if whatever listens to it is disposed of first.
  element.addEventListener("play", () => void context.resume().catch(() => {}));
  return node;
}

function findNode(input: object): AudioNode | undefined {
  if (input instanceof AudioNode) return input;
  if (input instanceof MediaStream) return nodeOfStream(input);
  if (input instanceof HTMLMediaElement) return nodeOfElement(input);
  const { elt, audioSourceNode } = input as { elt?: unknown; audioSourceNode?: AudioNode };
  if (elt instanceof HTMLMediaElement) return audioSourceNode ?? nodeOfElement(elt);
  return nodeOfSound(input);
}

/** The node that carries a live input's sound. */
export function nodeOf(input: unknown, where: string): AudioNode {
  if (input instanceof Promise) fail(where, "got a promise. Put await before the call that loads.");
  const canListen = typeof input === "object" && input && typeof AudioNode !== "undefined";
  const node = canListen ? findNode(input) : undefined;
  if (!node) {
    const kinds = "an audio node, media element, stream, buffer or p5.sound source";
    return fail(where, `needs ${kinds}; got ${describeValue(input)}.`);
  }
  if (node.numberOfOutputs === 0 || node instanceof AudioDestinationNode) {
    fail(where, "this node has no output to listen to. Pass the node that feeds it.");
  }
  return node;
}
