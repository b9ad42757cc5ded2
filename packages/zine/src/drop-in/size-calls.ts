import { fail, requireOptions } from "@p5-atelier/core";
import type { SizeOptions } from "../options";
import { isSizeText } from "../sizes/size";
import { isGiven } from "../values";
import type { SizeCallOptions } from "./types";

const NO_SIZES: SizeOptions = {
  pageSize: undefined,
  pageWidth: undefined,
  pageHeight: undefined,
  paperSize: undefined,
  paperWidth: undefined,
  paperHeight: undefined,
};

/** The options that a size call stands for. They displace every size that came before. */
export function optionsOfSizeCall(
  where: string,
  kind: "page" | "paper",
  args: unknown[],
): SizeOptions {
  const [first, second, third] = args;
  const hasHeight = isGiven(second) && typeof second !== "object";
  const isWhole = isGiven(first) && !hasHeight && (typeof first === "object" || isSizeText(first));
  const sides = [first, hasHeight ? second : undefined];
  if (!sides.some(isGiven)) fail(where, 'give a width and a height, such as "8.5in", "11in".');
  const options = (hasHeight || !isGiven(second) ? third : second) ?? {};
  const { dpi, unit } = requireOptions(
    where,
    options as SizeCallOptions,
    { dpi: true, unit: true },
    "warn",
  );
  return {
    ...NO_SIZES,
    [`${kind}Size`]: isWhole ? first : sides,
    ...(isGiven(dpi) && { pageDPI: dpi }),
    ...(isGiven(unit) && { pageUnit: unit }),
  };
}

/** Whether `createZine` has been called in p5.zine's way. */
export function startsWithSize([first]: unknown[]): boolean {
  return ["string", "number"].includes(typeof first) || Array.isArray(first);
}
