import { describeValue, fail, requireName } from "@p5-atelier/core";

const EVENT_NAMES = ["start", "change", "rest"] as const;

/** The camera began to move, has moved, or has come to rest. */
export type CameraEvent = (typeof EVENT_NAMES)[number];

/** Turns "did this update move the camera?" into start, change and rest events. */
export class MotionEvents<Camera> {
  /** Whether `start` has been announced and `rest` has not. */
  isAwake = false;
  private listeners: { name: CameraEvent; call: (camera: Camera) => void }[] = [];

  add(name: CameraEvent, call: (camera: Camera) => void): void {
    requireName("easycam.on", "event", name, EVENT_NAMES);
    if (typeof call !== "function") {
      fail("easycam.on", `the listener must be a function; got ${describeValue(call)}.`);
    }
    this.remove(name, call);
    this.listeners.push({ name, call });
  }

  remove(name: CameraEvent, call: (camera: Camera) => void): void {
    requireName("easycam.off", "event", name, EVENT_NAMES);
    this.listeners = this.listeners.filter((each) => each.name !== name || each.call !== call);
  }

  clear(): void {
    this.listeners = [];
  }

  /** Reports on one update. `isBusy` means that more movement may follow. */
  report(camera: Camera, hasMoved: boolean, isBusy: boolean): void {
    const wasAwake = this.isAwake;
    this.isAwake = hasMoved || (wasAwake && isBusy);
    if (this.isAwake && !wasAwake) this.emit("start", camera);
    if (hasMoved) this.emit("change", camera);
    if (wasAwake && !hasMoved && !isBusy) this.emit("rest", camera);
  }

  private emit(name: CameraEvent, camera: Camera): void {
    for (const { call } of this.listeners.filter((each) => each.name === name)) call(camera);
  }
}
