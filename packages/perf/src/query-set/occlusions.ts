import { fail } from "@p5-atelier/core";
import { isGl2, onContext, type Gl } from "../gl/context";
import type { Result, Slots } from "./slots";

const MOST_IN_FLIGHT = 8192;

/** WebGL 2's occlusion queries, which tell whether any sample passed and not how many. */
export class Occlusions implements Slots {
  readonly isWaiting = false;
  private readonly gl: WebGL2RenderingContext;
  private readonly results: (Result | undefined)[] = [];
  private readonly inFlight = new Map<WebGLQuery, Result>();
  private readonly unwatch: () => void;
  private running: WebGLQuery | undefined;
  private isOpen = false;

  constructor(gl: Gl) {
    if (!isGl2(gl)) fail("QuerySet", "occlusion queries need WebGL 2.");
    this.gl = gl;
    this.unwatch = onContext(gl, "lost", () => this.giveUp());
  }

  begin(index: number): void {
    const { gl } = this;
    if (this.isOpen || gl.getQuery(gl.ANY_SAMPLES_PASSED, gl.CURRENT_QUERY)) {
      fail("QuerySet.beginOcclusionQuery", "a query is open. Call endOcclusionQuery() first.");
    }
    this.poll();
    if (this.inFlight.size >= MOST_IN_FLIGHT) this.giveUp();
    const result: Result = (this.results[index] = { run: 0 });
    this.isOpen = true;
    this.running = gl.createQuery();
    this.inFlight.set(this.running, result);
    if (gl.isContextLost()) this.giveUp();
    else gl.beginQuery(gl.ANY_SAMPLES_PASSED, this.running);
  }

  end(): void {
    if (!this.isOpen) {
      fail("QuerySet.endOcclusionQuery", "no query is open. Call beginOcclusionQuery() first.");
    }
    if (this.running) this.gl.endQuery(this.gl.ANY_SAMPLES_PASSED);
    this.running = undefined;
    this.isOpen = false;
  }

  result(index: number): Result | undefined {
    return this.results[index];
  }

  poll(): void {
    const { gl } = this;
    if (gl.isContextLost()) return this.giveUp();
    for (const [query, result] of this.inFlight) {
      if (query === this.running || !gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE)) break;
      result.value = Number(gl.getQueryParameter(query, gl.QUERY_RESULT));
      gl.deleteQuery(query);
      this.inFlight.delete(query);
    }
  }

  dispose(): void {
    if (this.isOpen) this.end();
    this.giveUp();
    this.unwatch();
  }

  private giveUp(): void {
    for (const [query, result] of this.inFlight) {
      result.value = NaN;
      this.gl.deleteQuery(query);
    }
    this.inFlight.clear();
    this.running = undefined;
  }
}
