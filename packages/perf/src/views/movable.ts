import type { Stop } from "../clock/repeat";

const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Lets a fixed box be dragged by `handle`, or moved with the arrow keys, within the window. */
export function makeMovable(box: HTMLElement, handle: HTMLElement): Stop {
  const listening = new AbortController();
  const { signal } = listening;
  let grip: [number, number] | undefined;
  let hasMoved = false;

  function place(left: number, top: number): void {
    const within = (value: number, room: number): string =>
      `${Math.round(Math.max(0, Math.min(value, room)))}px`;
    hasMoved = true;
    Object.assign(box.style, {
      left: within(left, innerWidth - box.offsetWidth),
      top: within(top, innerHeight - box.offsetHeight),
      right: "auto",
      bottom: "auto",
    });
  }

  function nudge(right: number, down: number): void {
    const { left, top } = box.getBoundingClientRect();
    place(left + right, top + down);
  }

  const press = (event: PointerEvent): void => {
    if (event.button !== 0 || (event.target as Element).closest("button")) return;
    const { left, top } = box.getBoundingClientRect();
    grip = [event.clientX - left, event.clientY - top];
    handle.setPointerCapture(event.pointerId);
  };
  const drag = (event: PointerEvent): void => {
    if (grip) place(event.clientX - grip[0], event.clientY - grip[1]);
  };
  const key = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    const step = event.shiftKey ? 80 : 16;
    event.preventDefault();
    nudge(arrow[0] * step, arrow[1] * step);
  };
  const keepInView = (): void => {
    if (hasMoved) nudge(0, 0);
  };

  handle.tabIndex = 0;
  handle.title = "Drag, or use the arrow keys, to move";
  Object.assign(handle.style, { cursor: "move", touchAction: "none", userSelect: "none" });
  handle.addEventListener("pointerdown", press, { signal });
  handle.addEventListener("pointermove", drag, { signal });
  handle.addEventListener("lostpointercapture", () => (grip = undefined), { signal });
  handle.addEventListener("keydown", key, { signal });
  addEventListener("resize", keepInView, { signal });
  const observer = new ResizeObserver(keepInView);
  observer.observe(box);
  return () => {
    listening.abort();
    observer.disconnect();
  };
}
