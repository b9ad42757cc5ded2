// A sketch's error, at the place in its own files where it arose.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Protocol } from "puppeteer-core";
import { SUPPLIED_PATH } from "../page/protocol";

const LIBRARY = /\.min\.js$|\/p5(\.[\w-]+)?\.js$/;
const LONGEST_LINE = 200;

export function describeError(
  { exception, text, url, lineNumber, columnNumber }: Protocol.Runtime.ExceptionDetails,
  folder: string,
): string {
  const stack = exception?.description ?? String(exception?.value ?? text);
  const places = [
    ...`${stack}\n${url}:${lineNumber + 1}:${columnNumber + 1}`.matchAll(
      /http:\/\/127\.0\.0\.1:\d+(\/[^\s?]*)\S*?:(\d+):(\d+)/g,
    ),
  ];
  const place = places.find(([, path]) => !path.startsWith(SUPPLIED_PATH) && !LIBRARY.test(path));
  const message = stack.split(/\n\s+at /)[0];
  if (!place) return message;
  const file = join(folder, decodeURIComponent(place[1]));
  const heading = `${relative(".", file)}:${place[2]}:${place[3]}: ${message}`;
  try {
    const line = readFileSync(file, "utf8").split("\n")[Number(place[2]) - 1].trim();
    return line.length > LONGEST_LINE ? heading : `${heading}\n    ${line}`;
  } catch {
    return heading;
  }
}
