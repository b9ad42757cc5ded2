// What p5 would draw a shape with, for packages that draw shapes in its place.
import type { Rgba } from "../types";
import { fieldsOf } from "./private-fields";

/** Where p5 1.x and q5 keep these on the renderer, 2.x keeps them in its `states`. */
interface StyleFields {
  states?: StyleFields;
  _doStroke?: boolean;
  _doFill?: boolean;
  strokeColor?: object | null;
  fillColor?: object | null;
  curStrokeColor: Rgba;
  curFillColor: Rgba;
  curStrokeWeight?: number;
  strokeWeight: number;
  _curCamera?: { useLinePerspective?: boolean };
  curCamera?: { useLinePerspective?: boolean };
  _enableLighting?: boolean;
  enableLighting?: boolean;
  ambientLightColors: number[];
  directionalLightDirections: number[];
  directionalLightDiffuseColors: number[];
  pointLightPositions: number[];
  pointLightDiffuseColors: number[];
  _applyColorBlend(color: Rgba, hasTransparency: boolean): void;
}

/** A directional or point light. */
export interface Light {
  /** In world space: the way that it shines with a w of 0, or where it is with a w of 1. */
  place: [x: number, y: number, z: number, w: number];
  color: number[];
}

/** The colours, weight and lights of a WEBGL renderer. Channels go from 0 to 1. */
export interface WebglStyle {
  stroke: Rgba;
  fill: Rgba;
  weight: number;
  /** Whether far lines are thinner, and likewise points. */
  linesRecede: boolean;
  pointsRecede: boolean;
  /** Undefined if shapes are unlit. */
  lighting?: { ambient: number[]; lights: Light[] };
}

function styleFieldsOf(target: object): StyleFields {
  const { _isQ5: isQ5, _renderer: renderer } = fieldsOf(target);
  return (isQ5 ? target : renderer) as StyleFields;
}

/** Whether a sketch or p5.Graphics has a stroke and a fill, or `noStroke` and `noFill`. */
export function paintsOf(target: object): { hasStroke: boolean; hasFill: boolean } {
  const { states, _doStroke: stroke, _doFill: fill } = styleFieldsOf(target);
  return {
    hasStroke: Boolean(states ? states.strokeColor : stroke),
    hasFill: Boolean(states ? states.fillColor : fill),
  };
}

function lightsOf(places: number[], colors: number[], w: number): Light[] {
  return Array.from({ length: colors.length / 3 }, (_, index) => ({
    place: [places[3 * index], places[3 * index + 1], places[3 * index + 2], w],
    color: colors.slice(3 * index, 3 * index + 3),
  }));
}

/** The current style of a WEBGL sketch or p5.Graphics. */
export function webglStyleOf(target: object): WebglStyle {
  const renderer = styleFieldsOf(target);
  const style = renderer.states ?? renderer;
  const linesRecede = (style.curCamera ?? style._curCamera)?.useLinePerspective ?? true;
  const ambient = [0, 0, 0];
  style.ambientLightColors.forEach((level, index) => (ambient[index % 3] += level));
  const lights = [
    ...lightsOf(style.directionalLightDirections, style.directionalLightDiffuseColors, 0),
    ...lightsOf(style.pointLightPositions, style.pointLightDiffuseColors, 1),
  ];
  return {
    stroke: style.curStrokeColor,
    fill: style.curFillColor,
    weight: style.curStrokeWeight ?? style.strokeWeight,
    linesRecede,
    // 2.x draws a point as a very short line.
    pointsRecede: linesRecede && style !== renderer,
    lighting: (style.enableLighting ?? style._enableLighting) ? { ambient, lights } : undefined,
  };
}

/** Has a WEBGL sketch or p5.Graphics set up its `blendMode`, as it does just before it draws. */
export function applyBlendMode(target: object): void {
  styleFieldsOf(target)._applyColorBlend([0, 0, 0, 0], true);
}
