/*! Includes cborg (Apache-2.0), by Rod Vagg */
// The HoloPlay Service speaks nanomsg's request/reply protocol over a websocket: each message is
// a 4-byte id with its top bit set, then a CBOR map.
// cborg has no CommonJS build, so it is a development dependency that gets bundled.
import { decode, encode } from "cborg";
import { isRecord } from "../optics/calibration";

export const DEFAULT_SERVICE_URL = "ws://localhost:11222/driver";

const SUBPROTOCOL = "rep.sp.nanomsg.org";
const ID_BYTES = 4;
const PROBLEMS = [
  "bad CBOR",
  "unknown command",
  "unreadable image",
  "display absent or uncalibrated",
  "not in the cache",
  "init came too late",
  "not allowed",
];

export type Reply = Record<string, unknown>;

/** The service understood a request, and said no. The connection is still good. */
export class Refusal extends Error {
  constructor(code: number) {
    super(`Error code ${code} (${PROBLEMS[code - 1] ?? "unknown"})`);
  }
}

function readReply(bytes: Uint8Array): Reply | Error {
  try {
    const reply: unknown = decode(bytes);
    if (isRecord(reply) && typeof reply.error === "number") {
      return reply.error === 0 ? reply : new Refusal(reply.error);
    }
  } catch {
    // Broken CBOR and CBOR of the wrong shape come to the same thing.
  }
  return new Error("Unreadable reply from the service");
}

/** One websocket to the service. Requests take turns, as the protocol demands. */
export class Connection {
  private readonly socket: WebSocket;
  private queue: Promise<unknown>;
  private id = Math.floor(Math.random() * 2 ** 30);
  private settle?: (outcome: Reply | Error) => void;
  private failure?: Error;

  constructor(
    url: string,
    private readonly timeoutMs: number,
  ) {
    const socket = (this.socket = new WebSocket(url, SUBPROTOCOL));
    socket.binaryType = "arraybuffer";
    this.queue = this.awaitAnswer().catch(() => undefined);
    let problem = "Service not reachable";
    socket.onopen = () => {
      problem = "Connection to the service lost";
      this.settle?.({});
    };
    socket.onclose = socket.onerror = () => this.close(problem);
    socket.onmessage = ({ data }) => {
      if (!(data instanceof ArrayBuffer) || data.byteLength < ID_BYTES) return;
      if (new DataView(data).getUint32(0) !== this.id) return;
      this.settle?.(readReply(new Uint8Array(data, ID_BYTES)));
    };
  }

  request(name: string, fields: object = {}, bin: Uint8Array = new Uint8Array()): Promise<Reply> {
    const reply = this.queue.then(() => {
      if (this.failure) throw this.failure;
      this.id = ((this.id + 1) | 0x80000000) >>> 0;
      const body = encode({ cmd: { [name]: fields }, bin });
      const message = new Uint8Array(ID_BYTES + body.length);
      new DataView(message.buffer).setUint32(0, this.id);
      message.set(body, ID_BYTES);
      this.socket.send(message);
      return this.awaitAnswer();
    });
    this.queue = reply.catch(() => undefined);
    return reply;
  }

  /** Fails every request that is waiting, and all later ones. */
  close(problem = "Connection closed"): void {
    if (this.failure) return;
    this.failure = new Error(problem);
    this.settle?.(this.failure);
    this.socket.close();
  }

  private awaitAnswer(): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.close("Service not answering"), this.timeoutMs);
      this.settle = (outcome) => {
        clearTimeout(timer);
        this.settle = undefined;
        if (outcome instanceof Error) reject(outcome);
        else resolve(outcome);
      };
    });
  }
}
