/** Long enough for a browser to start saving a very large file. */
const URL_LIFE_MS = 60_000;

/** Hands a file to the browser to save. Its name gains `extension` if it lacks it. */
export function download(file: Blob, name: string, extension: string): void {
  const href = URL.createObjectURL(file);
  const fullName = name.toLowerCase().endsWith(extension) ? name : name + extension;
  Object.assign(document.createElement("a"), { href, download: fullName }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MS);
}
