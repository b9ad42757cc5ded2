import { addHooks, globalSketch } from "@p5-atelier/core";
import { Adviser } from "./advice";
import { BufferSource } from "./buffer-source";
import { connect } from "./connection";
import { defaultContext, isDecodedAudio, nodeOf, type FFTInput } from "./inputs";
import { listenToSound, soundContext } from "./p5-sound";

/** Sound from an audio graph. */
interface Live {
  readonly context: BaseAudioContext;
  readonly input: AudioNode;
  dispose(): void;
}

/** Keeps one input connected to whatever measures it. */
export class Listener<Meter extends Live> {
  source?: Meter | BufferSource;
  readonly adviser: Adviser;
  #disconnect?: () => void;
  #element?: HTMLMediaElement;
  #unhook?: () => void;
  /** Whether the input is p5.sound's output, for want of another. */
  #isDefault = false;

  constructor(
    private readonly name: string,
    private readonly createMeter: (context: BaseAudioContext) => Meter,
  ) {
    // Silence needs no explaining while a song waits to be played.
    this.adviser = new Adviser(name, () => (this.#element?.paused ? "waiting" : this.state));
  }

  get live(): Meter | undefined {
    return this.source instanceof BufferSource ? undefined : this.source;
  }

  get state(): AudioContextState | "buffer" | "no input" {
    return this.live?.context.state ?? (this.source ? "buffer" : "no input");
  }

  /** A node for a source to connect itself to. */
  getNode(): AudioNode {
    // A source that also plays through p5.sound's output would be counted twice.
    if (this.#isDefault || !this.live) this.use(this.createMeter(defaultContext()));
    return this.live!.input;
  }

  setInput(input?: FFTInput | null): void {
    if (isDecodedAudio(input)) return this.use(new BufferSource(input));
    const node = input == null ? undefined : nodeOf(input, `${this.name}.setInput`);
    const context = node?.context ?? soundContext();
    if (!context) return this.use(undefined);
    const meter = this.createMeter(context);
    this.use(meter, node ? connect(node, meter.input) : listenToSound(meter.input));
    this.#isDefault = !node;
    this.#element = (node as Partial<MediaElementAudioSourceNode> | undefined)?.mediaElement;
  }

  use(source: Meter | BufferSource | undefined, disconnect?: () => void): void {
    this.#disconnect?.();
    this.live?.dispose();
    this.#unhook?.();
    this.adviser.cancel();
    this.source = source;
    this.#disconnect = disconnect;
    this.#isDefault = false;
    this.#element = undefined;
    const sketch = source && globalSketch();
    this.#unhook = sketch && addHooks(sketch, { remove: () => this.use(undefined) });
  }
}
