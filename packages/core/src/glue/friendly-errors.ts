// p5's friendly errors blame whoever called p5, which is our wrapper where there is one.
import { Patches, WRAPPER_NAME } from "../patches";
import type { ClassFields } from "./private-fields";

interface Frame {
  functionName?: string;
  fileName?: string;
}

/** A stack, innermost first, without our wrappers and what they called in their own file. */
function withoutWrappers(frames: Frame[]): Frame[] {
  const kept: Frame[] = [];
  for (const frame of frames) {
    if (!frame.functionName?.includes(WRAPPER_NAME)) kept.push(frame);
    else if (frame.fileName !== frames[0].fileName) {
      while (kept.at(-1)?.fileName === frame.fileName) kept.pop();
    }
  }
  return kept;
}

const prepared = /* @__PURE__ */ new WeakSet<object>();

/** Makes p5's stack parser see the stack as it would be without our wrappers. */
export function hideWrappers(p5Class: ClassFields): void {
  if (prepared.has(p5Class)) return;
  prepared.add(p5Class);
  new Patches().intercept(p5Class, "_getErrorStackParser", (createParser) => () => {
    const parser = createParser() as { parse(error: Error): Frame[] };
    return { parse: (error: Error) => withoutWrappers(parser.parse(error) ?? []) };
  });
}
