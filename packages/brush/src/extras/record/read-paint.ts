// The parts of a saved drawing that the `paint` entry adds.
import type { Encounters, Gradient, Head, Laying } from "../../engine/marks/types";
import { LANE_BYTES, LANES } from "../bristles/colours";
import {
  HEAD_LIMITS,
  HEAD_SHAPES,
  LIGHT_STRENGTH,
  MOST_GRADIENT_COLORS,
  PAINT_MEDIA,
  WIDEST_STROKE,
} from "../bristles/limits";
import { COORDINATE, POSITIVE, SHARE, type Reader } from "./reader";

export function readHead(head: Reader): Head {
  const setting = (key: keyof typeof HEAD_LIMITS): number => head.get(key).number(HEAD_LIMITS[key]);
  return {
    medium: head.get("medium").choice(PAINT_MEDIA),
    shape: head.get("shape").choice(HEAD_SHAPES),
    bristles: setting("bristles"),
    load: setting("load"),
    wetness: setting("wetness"),
    pickup: setting("pickup"),
    thickness: setting("thickness"),
    angle: head.get("angle").optional((angle) => angle.number(COORDINATE)),
  };
}

function readEncounters(met: Reader): Encounters {
  const station = LANES * LANE_BYTES;
  return {
    first: met.get("first").number({ min: 0, max: 1e30, integer: true }),
    gap: met.get("gap").number(POSITIVE),
    bytes: met.get("bytes").bytes((length) => length % station === 0, `groups of ${station} bytes`),
  };
}

export function readLaying(laying: Reader, points: number, sheetSize: number): Laying {
  return {
    light: laying.get("light").optional((light) => ({
      direction: light.get("direction").number(COORDINATE),
      strength: light.get("strength").number(LIGHT_STRENGTH),
      gloss: light.get("gloss").number(SHARE),
    })),
    second: laying.get("second").optional((second) => ({
      color: second.get("color").color(),
      place: second.get("place").choice(["side", "end"] as const),
    })),
    met: laying.get("met").optional(readEncounters),
    spread: laying.get("spread").number({ min: 0, max: 1500 + 2 * WIDEST_STROKE * sheetSize }),
    soaked: laying.get("soaked").optional((soaked) => soaked.flag()),
    angles: laying.get("angles").optional((angles) => angles.numbers(points, 1, COORDINATE)),
  };
}

export function readGradient(gradient: Reader): Gradient {
  const colors = gradient.get("colors").list((color) => color.color());
  if (colors.length < 2 || colors.length > MOST_GRADIENT_COLORS) {
    gradient.get("colors").refuse(`2 to ${MOST_GRADIENT_COLORS} colours`);
  }
  const pointAt = (key: string): [number, number] => {
    const [x, y] = gradient.get(key).numbers(2, 1, COORDINATE);
    return [x, y];
  };
  return {
    colors,
    from: pointAt("from"),
    to: pointAt("to"),
    radial: gradient.get("radial").flag(),
  };
}
