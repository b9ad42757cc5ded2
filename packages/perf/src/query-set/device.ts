import { fail } from "@p5-atelier/core";
import { requireGl, type Gl } from "../gl/context";
import { timerQueriesOf } from "../gl/timer-queries";
import { QuerySet, type QuerySetProps } from "./query-set";

/** The queries of a pass. */
export interface RenderPassProps {
  timestampQuerySet?: QuerySet;
  beginTimestampIndex?: number;
  endTimestampIndex?: number;
  occlusionQuerySet?: QuerySet;
}

/** A stretch of your own WebGL calls. It sets no GL state. */
export interface RenderPass {
  beginOcclusionQuery(index: number): void;
  endOcclusionQuery(): void;
  end(): void;
}

/** Writes timestamps between your own WebGL calls. */
export interface CommandEncoder {
  writeTimestamp(querySet: QuerySet, index: number): void;
  beginRenderPass(props?: RenderPassProps): RenderPass;
}

/** The profiling part of a luma.gl device, over a plain WebGL context. */
export class Device {
  readonly gl: Gl;
  /** Has `"timestamp-query"` where timer queries work. */
  readonly features: ReadonlySet<string>;
  readonly commandEncoder = this.createCommandEncoder();
  readonly #written = new Set<QuerySet>();
  #submits = 0;

  constructor(context: object) {
    this.gl = requireGl("Device", context);
    this.features = new Set(timerQueriesOf(this.gl) ? ["timestamp-query"] : []);
  }

  get isLost(): boolean {
    return this.gl.isContextLost();
  }

  createQuerySet(props: QuerySetProps): QuerySet {
    return new QuerySet(this.gl, props);
  }

  /** With a `timeProfilingQuerySet`, the passes after each `submit` take slots 0 and 1, 2 and 3… */
  createCommandEncoder({
    timeProfilingQuerySet: profile,
  }: { timeProfilingQuerySet?: QuerySet } = {}): CommandEncoder {
    let nextSlot = 0;
    let seenSubmits = 0;
    const write = (querySet: QuerySet | undefined, index: number | undefined): void => {
      if (!querySet || index === undefined) return;
      querySet.writeTimestamp(index);
      this.#written.add(querySet);
    };
    const profiled = (): RenderPassProps => {
      if (seenSubmits !== this.#submits) nextSlot = 0;
      seenSubmits = this.#submits;
      if (!profile || nextSlot + 2 > profile.props.count) return {};
      return {
        timestampQuerySet: profile,
        beginTimestampIndex: nextSlot++,
        endTimestampIndex: nextSlot++,
      };
    };
    return {
      writeTimestamp: write,
      beginRenderPass(props = {}) {
        const timing = props.timestampQuerySet ? props : profiled();
        const occlusions = (): QuerySet =>
          props.occlusionQuerySet ??
          fail("beginOcclusionQuery", "the pass has no occlusionQuerySet.");
        write(timing.timestampQuerySet, timing.beginTimestampIndex);
        return {
          beginOcclusionQuery: (index) => occlusions().beginOcclusionQuery(index),
          endOcclusionQuery: () => occlusions().endOcclusionQuery(),
          end: () => write(timing.timestampQuerySet, timing.endTimestampIndex),
        };
      },
    };
  }

  /** Starts a pass on the default encoder. */
  beginRenderPass(props?: RenderPassProps): RenderPass {
    return this.commandEncoder.beginRenderPass(props);
  }

  /** Ends a batch of timestamps and sends the commands to the GPU. */
  submit(): void {
    for (const querySet of this.#written) querySet.submit();
    this.#written.clear();
    this.#submits++;
    this.gl.flush();
  }
}
