import {
  describeValue,
  fail,
  requireNumber,
  warnOfUnknownOptions,
  type OptionNames,
} from "@p5-atelier/core";
import { isRecord } from "../optics/calibration";
import { MOST_COLUMNS_OR_ROWS, parseQuiltFileName, type QuiltSettings } from "../optics/quilt";

/** The grid and aspect default to what the `_qs` part of the name says. */
export interface CastOptions extends Partial<QuiltSettings> {
  /** Default `http://localhost:33334/`. */
  bridgeUrl?: string;
  /** For each of Bridge's replies. Default 10,000. */
  timeoutMs?: number;
}

const OPTION_NAMES: OptionNames<CastOptions> = {
  columns: true,
  rows: true,
  aspect: true,
  zoom: true,
  focus: true,
  bridgeUrl: true,
  timeoutMs: true,
};

const WHERE = "holoplay.cast";

/** By Bridge's address, the playlist that this page put there last. */
const playing = /* @__PURE__ */ new Map<string, string>();

/** Bridge wraps every value as `{ name, type, value }`. */
function unwrap(field: unknown): unknown {
  return isRecord(field) ? field.value : undefined;
}

async function put(url: URL, body: object, timeoutMs: number): Promise<unknown> {
  const endpoint = url.pathname.split("/").at(-1);
  const response = await fetch(url, {
    method: "PUT",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(timeoutMs),
  }).catch((error: unknown) =>
    fail(WHERE, `no answer from ${url.origin}. Is Looking Glass Bridge running?`, error),
  );
  if (!response.ok) fail(WHERE, `Bridge answered ${endpoint} with HTTP ${response.status}.`);
  const reply: unknown = await response.json().catch(() => undefined);
  if (!isRecord(reply)) fail(WHERE, `Bridge's reply to ${endpoint} is unreadable.`);
  const status = unwrap(reply.status);
  if (status !== "Completion" && status !== "Pending") {
    fail(WHERE, `Bridge answered ${endpoint} with the status ${describeValue(status)}.`);
  }
  return unwrap(reply.payload);
}

function playlistEntry(uri: string, options: CastOptions): object {
  if (typeof uri !== "string" || uri === "" || /^(data|blob):/i.test(uri)) {
    const need = "Bridge fetches the quilt itself, so it needs an http(s) URL or a file's path";
    fail(WHERE, `${need}; got ${describeValue(uri)}. Save the quilt first.`);
  }
  const settings = { ...parseQuiltFileName(uri), ...options };
  if (settings.columns === undefined) {
    fail(
      WHERE,
      `${describeValue(uri)} has no part like _qs8x6a0.75. Give columns, rows and aspect.`,
    );
  }
  const grid = { min: 1, max: MOST_COLUMNS_OR_ROWS, integer: true };
  const cols = requireNumber(WHERE, "columns", settings.columns, grid);
  const rows = requireNumber(WHERE, "rows", settings.rows, grid);
  return {
    id: 0,
    index: 0,
    uri,
    rows,
    cols,
    aspect: requireNumber(WHERE, "aspect", settings.aspect, { above: 0 }),
    view_count: cols * rows,
    isRGBD: 0,
    durationMS: 10_000,
    focus: requireNumber(WHERE, "focus", settings.focus ?? 0),
    zoom: requireNumber(WHERE, "zoom", settings.zoom ?? 1, { above: 0 }),
    crop_pos_x: 0,
    crop_pos_y: 0,
    tag: "",
  };
}

function isLookingGlass(device: unknown): boolean {
  const fields = unwrap(device);
  return isRecord(fields) && unwrap(fields.hardwareVersion) !== "thirdparty";
}

/** Has Looking Glass Bridge show a saved quilt, given its full URL or its path on this computer. */
export async function cast(uri: string, options: CastOptions = {}): Promise<void> {
  warnOfUnknownOptions(WHERE, options, OPTION_NAMES);
  const entry = playlistEntry(uri, options);
  const { bridgeUrl = "http://localhost:33334/", timeoutMs = 10_000 } = options;
  if (!/^https?:\/\/./i.test(bridgeUrl)) {
    fail(WHERE, `bridgeUrl must start with http:// or https://; got ${describeValue(bridgeUrl)}.`);
  }
  requireNumber(WHERE, "timeoutMs", timeoutMs, { above: 0, integer: true });
  const base = bridgeUrl.replace(/\/?$/, "/");
  const orchestration = await put(
    new URL("enter_orchestration", base),
    { name: "default" },
    timeoutMs,
  );
  const call = (endpoint: string, fields: object = {}): Promise<unknown> =>
    put(new URL(endpoint, base), { orchestration, ...fields }, timeoutMs);

  // Besides telling us of displays, this wakes Bridge: casts fail until it has listed them.
  const devices = await call("available_output_devices");
  if (!isRecord(devices) || !Object.values(devices).some(isLookingGlass)) {
    fail(WHERE, "Bridge sees no Looking Glass. Check its video and USB cables.");
  }
  const name = `p5-holoplay-${Math.random().toString(36).slice(2)}`;
  // A playlist left behind is no reason to fail a cast, or to hide why it failed.
  const discard = (playlist: string): Promise<unknown> =>
    call("delete_playlist", { name: playlist, loop: true }).catch(() => undefined);
  await call("instance_playlist", { name, loop: true });
  try {
    await call("insert_playlist_entry", { name, ...entry });
    await call("play_playlist", { name, head_index: -1 });
  } catch (error) {
    await discard(name);
    throw error;
  }
  const previous = playing.get(base);
  playing.set(base, name);
  if (previous) await discard(previous);
}
