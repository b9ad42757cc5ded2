import { install } from "./p5/functions";

export * from "./api";
export { add, instance, load, type TipGraphics } from "./p5/functions";

install();
