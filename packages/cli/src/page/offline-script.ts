// As it loads, p5 2 looks for translations of its messages: beside the page, and then on a CDN.
// This script runs just before it and refuses both, so that p5 keeps to English and to this host.
const realFetch = window.fetch.bind(window);

window.fetch = (resource, options) => {
  const url = typeof resource === "string" ? resource : "";
  const isLastTry = /\/npm\/p5@[^/]+\/translations\//.test(url);
  if (isLastTry) window.fetch = realFetch;
  return isLastTry || url === `./${navigator.language}.json`
    ? Promise.reject(new TypeError("p5's translations are not loaded."))
    : realFetch(resource, options);
};

export {};
