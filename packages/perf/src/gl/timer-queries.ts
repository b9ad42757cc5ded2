import { isGl2, type Gl } from "./context";

const TIME_ELAPSED = 0x88bf;
const GPU_DISJOINT = 0x8fbb;
const CURRENT_QUERY = 0x8865;
const QUERY_RESULT = 0x8866;
const QUERY_RESULT_AVAILABLE = 0x8867;

/** Elapsed-time queries, the same on WebGL 1 and 2. */
export interface TimerQueries {
  create(): WebGLQuery | null;
  delete(query: WebGLQuery): void;
  begin(query: WebGLQuery): void;
  end(): void;
  /** Whether any timer query is running, ours or not. */
  isBusy(): boolean;
  isReady(query: WebGLQuery): boolean;
  nanoseconds(query: WebGLQuery): number;
  /** Whether something has spoilt the timings since this was last asked. */
  wasDisjoint(): boolean;
}

interface Extension {
  createQueryEXT(): WebGLQuery | null;
  deleteQueryEXT(query: WebGLQuery): void;
  beginQueryEXT(target: number, query: WebGLQuery): void;
  endQueryEXT(target: number): void;
  getQueryEXT(target: number, name: number): unknown;
  getQueryObjectEXT(query: WebGLQuery, name: number): unknown;
}

/** Undefined without the timer extension. */
export function timerQueriesOf(gl: Gl): TimerQueries | undefined {
  const wasDisjoint = (): boolean => Boolean(gl.getParameter(GPU_DISJOINT));
  if (isGl2(gl)) {
    if (!gl.getExtension("EXT_disjoint_timer_query_webgl2")) return undefined;
    return {
      create: () => gl.createQuery(),
      delete: (query) => gl.deleteQuery(query),
      begin: (query) => gl.beginQuery(TIME_ELAPSED, query),
      end: () => gl.endQuery(TIME_ELAPSED),
      isBusy: () => Boolean(gl.getQuery(TIME_ELAPSED, CURRENT_QUERY)),
      isReady: (query) => Boolean(gl.getQueryParameter(query, QUERY_RESULT_AVAILABLE)),
      nanoseconds: (query) => gl.getQueryParameter(query, QUERY_RESULT) as number,
      wasDisjoint,
    };
  }
  const extension = gl.getExtension("EXT_disjoint_timer_query") as Extension | null;
  if (!extension) return undefined;
  return {
    create: () => extension.createQueryEXT(),
    delete: (query) => extension.deleteQueryEXT(query),
    begin: (query) => extension.beginQueryEXT(TIME_ELAPSED, query),
    end: () => extension.endQueryEXT(TIME_ELAPSED),
    isBusy: () => Boolean(extension.getQueryEXT(TIME_ELAPSED, CURRENT_QUERY)),
    isReady: (query) => Boolean(extension.getQueryObjectEXT(query, QUERY_RESULT_AVAILABLE)),
    nanoseconds: (query) => extension.getQueryObjectEXT(query, QUERY_RESULT) as number,
    wasDisjoint,
  };
}
