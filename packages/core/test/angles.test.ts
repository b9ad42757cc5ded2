import { expect, it } from "vitest";
import { DEGREES, RADIANS, fromRadians, toDegrees, toRadians } from "../src";

it("converts half a turn between both modes", () => {
  expect([toRadians(180, DEGREES), toRadians(Math.PI, RADIANS)]).toEqual([Math.PI, Math.PI]);
  expect([toDegrees(180, DEGREES), toDegrees(Math.PI, RADIANS)]).toEqual([180, 180]);
  expect([fromRadians(Math.PI, DEGREES), fromRadians(Math.PI, RADIANS)]).toEqual([180, Math.PI]);
});
