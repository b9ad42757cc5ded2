// A service worker that copies the whole site on a first visit. The network is always asked first,
// so a rebuilt site is never stale, and the copy answers only when the network cannot.

/** Filled in by the build. */
declare const SITE: { version: string; urls: string[] };

/** The part of a service worker's scope that is used here. Its full types clash with the DOM's. */
declare const self: {
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

/** This script lies at the top of the site. */
const BASE = location.pathname.replace(/\/[^/]*$/, "");
const PREFIX = `p5-atelier${BASE}-`;
const CACHE = PREFIX + SITE.version;
/** Few enough to leave connections free for the page that is being read. */
const BATCH = 4;

async function copySite(): Promise<void> {
  const cache = await caches.open(CACHE);
  const waiting = [...SITE.urls];
  const copyRest = async (): Promise<void> => {
    for (let url = waiting.pop(); url; url = waiting.pop()) {
      await cache.add(new Request(BASE + url, { cache: "no-cache" }));
    }
  };
  await Promise.all(Array.from({ length: BATCH }, copyRest));
  await self.skipWaiting();
}

async function takeOver(): Promise<void> {
  const stale = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(stale.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function fromCopy(request: Request): Promise<Response> {
  const cache = await caches.open(CACHE);
  const path = new URL(request.url).pathname.slice(BASE.length).replace(/\/[^/.]+$/, "$&/");
  const candidates = [path, path.replace(/^\/[a-z]{2}\//, "/")];
  if (request.mode === "navigate") candidates.push("/404.html");
  for (const candidate of candidates) {
    const response = await cache.match(BASE + candidate, { ignoreVary: true });
    if (response) return response;
  }
  return Response.error();
}

self.addEventListener("install", (event) => event.waitUntil(copySite()));
self.addEventListener("activate", (event) => event.waitUntil(takeOver()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || new URL(request.url).origin !== location.origin) return;
  event.respondWith(fetch(request).catch(() => fromCopy(request)));
});

export {};
