import { fail } from "../errors";
import { isWebGl2 } from "../gl";
import { classOf, fieldsOf } from "./private-fields";
import { rendererOf } from "./renderer";
import { sketchOf } from "./sketch";

/** What a sketch or p5.Graphics draws with. */
export type RendererKind = "P2D" | "WEBGL 1" | "WEBGL 2" | "WEBGPU" | "SVG" | "unknown";

/** What a feature works on. */
export interface Support {
  /** Default: any. */
  renderers?: readonly RendererKind[];
  /** The oldest p5, such as `"1.10"`. Default: any. */
  since?: string;
  /** Whether it works where q5 stands in for p5. Default true. */
  q5?: boolean;
  /** What to do about another renderer. */
  advice?: string;
}

/** What a sketch or p5.Graphics draws with. Undefined before there is a canvas. */
export function rendererKindOf(target: object): RendererKind | undefined {
  const { _renderer: fields, _isQ5: isQ5 } = fieldsOf(target);
  if (isQ5 && (fields as unknown) === "webgpu") return "WEBGPU";
  const context = rendererOf(target)?.drawingContext;
  if (!context) return undefined;
  if (fields?.isSVG) return "SVG";
  if ("getImageData" in context) return "P2D";
  if ("drawArrays" in context) return isWebGl2(context) ? "WEBGL 2" : "WEBGL 1";
  return "getCurrentTexture" in context ? "WEBGPU" : "unknown";
}

function isOlder(version: string, than: string): boolean {
  return version.localeCompare(than, "en", { numeric: true }) < 0;
}

/** Why a feature cannot work on a sketch or p5.Graphics: what was found, and what works. */
export function lackOfSupport(target: object, support: Support): string | undefined {
  const { renderers, since, q5 = true, advice = "" } = support;
  const { _isQ5: isQ5 } = fieldsOf(target);
  // p5 has stated its version since 1.4.1.
  const { VERSION: version = "1.4.0 or older" } = classOf(sketchOf(target));
  const kind = rendererKindOf(target);
  const needsOtherP5 = isQ5 ? !q5 : since !== undefined && isOlder(version, since);
  if (!needsOtherP5 && (!renderers || (kind && renderers.includes(kind)))) return undefined;

  const canvas = kind ? `a canvas of type ${kind}` : "no canvas";
  const found = `${isQ5 ? "q5" : "p5"} ${version} with ${canvas}`;
  const p5 = since ? `p5 ${since} or later` : "p5";
  const types = renderers?.join(", ").replace(/, (?!.*,)/, " or ");
  const works = [(since || needsOtherP5) && p5, types && `a canvas of type ${types}`].filter(
    Boolean,
  );
  const wayOut = needsOtherP5 ? `Load ${p5} in its place.` : advice;
  return `found ${found}, but this needs ${works.join(" with ")}. ${wayOut}`.trim();
}

/** Throws the message of `lackOfSupport`, if there is one. */
export function requireSupport(where: string, target: object, support: Support): void {
  const problem = lackOfSupport(target, support);
  if (problem) fail(where, problem);
}
