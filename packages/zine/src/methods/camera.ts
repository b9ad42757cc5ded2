import type { Surface } from "../sketch/surface";
import { feedOf } from "../sketch/webcam";
import { drawAtHeight, keepingStyle, readItem } from "./items";

/** A sketch's own variable. One made with `let` is global, but not a property of `window`. */
declare const capture: unknown;

/** See `PageMethods.selfieBackground`. */
export function selfieBackground(target: Surface, channels: unknown[]): void {
  const feed = feedOf(target);
  if (!feed?.elt.videoWidth) return;
  const { videoWidth, videoHeight } = feed.elt;
  const scale = Math.max(target.width / videoWidth, target.height / videoHeight);
  const tint = channels.slice(0, 3).filter((channel) => typeof channel === "number");
  keepingStyle(target, () => {
    if (tint.length === 3) target.tint(...tint);
    target.translate(target.width / 2, target.height / 2);
    target.scale(-1, 1);
    target.imageMode("center");
    target.image(feed, 0, 0, scale * videoWidth, scale * videoHeight);
  });
}

/** See `PageMethods.rightCamera`. */
export function rightCamera(target: Surface, [given]: unknown[]): void {
  const own = typeof capture === "object" && !(capture instanceof Node) ? capture : undefined;
  const feed = readItem("rightCamera", given ?? own ?? feedOf(target));
  if (feed && typeof feed !== "string") {
    drawAtHeight(target, feed, 0, 0, (target.width * feed.height) / feed.width);
  }
}
