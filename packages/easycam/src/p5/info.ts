import { version } from "../../package.json";

/** Names the library, in the shape of p5.EasyCam's `INFO`. */
export const INFO = {
  LIBRARY: "@p5-atelier/easycam",
  VERSION: version,
  AUTHOR: "the p5-atelier contributors",
  SOURCE: "@p5-atelier/easycam",
  toString: (): string => `${INFO.LIBRARY} v${INFO.VERSION} by ${INFO.AUTHOR}`,
};
