import { fail, requireNumber } from "@p5-atelier/core";
import { requireFunction } from "../checks";

/** A channel waits `delay`, then plays for `duration`, `repeat` times, scaled by `rate`. */
export interface ChannelOptions {
  delay?: number;
  duration?: number;
  rate?: number;
  repeat?: number;
}

/** Anything that follows a timeline. */
export interface Animation {
  setTime(time: number): void;
}

/** Time that can be paused, set, and split into channels. It starts paused. */
export class Timeline {
  time = 0;
  playing = false;
  readonly #channels = new Map<number, Required<ChannelOptions>>();
  readonly #animations = new Map<number, { animation: Animation; channel?: number }>();
  #nextHandle = 1;
  #engineTime = NaN;

  /** Returns the channel's handle. */
  addChannel({
    delay = 0,
    duration = Infinity,
    rate = 1,
    repeat = 1,
  }: ChannelOptions = {}): number {
    const where = "Timeline.addChannel";
    requireNumber(where, "delay", delay);
    requireNumber(where, "rate", rate);
    if (duration !== Infinity) requireNumber(where, "duration", duration, { above: 0 });
    if (repeat !== Infinity) requireNumber(where, "repeat", repeat, { above: 0 });
    this.#channels.set(this.#nextHandle, { delay, duration, rate, repeat });
    return this.#nextHandle++;
  }

  /** Also detaches the channel's animations. */
  removeChannel(handle: number): void {
    this.#channels.delete(handle);
    for (const [key, { channel }] of this.#animations) {
      if (channel === handle) this.#animations.delete(key);
    }
  }

  isFinished(handle: number): boolean {
    const channel = this.#channels.get(handle);
    return channel !== undefined && this.time >= channel.delay + channel.duration * channel.repeat;
  }

  /** The time of a channel, or of the timeline. −1 for an unknown channel. */
  getTime(handle?: number): number {
    if (handle === undefined) return this.time;
    const channel = this.#channels.get(handle);
    if (!channel) return -1;
    const { delay, duration, rate } = channel;
    return (this.isFinished(handle) ? duration : Math.max(0, this.time - delay) % duration) * rate;
  }

  /** Times below 0 become 0. */
  setTime(time: number): void {
    if (!Number.isFinite(time)) requireNumber("Timeline.setTime", "the time", time);
    this.time = Math.max(0, time);
    for (const { animation, channel } of this.#animations.values()) {
      animation.setTime(this.getTime(channel));
    }
  }

  play(): void {
    this.playing = true;
  }

  pause(): void {
    this.playing = false;
    this.#engineTime = NaN;
  }

  reset(): void {
    this.setTime(0);
  }

  /** Calls the animation's `setTime` now and on every change. Returns a handle. */
  attachAnimation(animation: Animation, channel?: number): number {
    const where = "Timeline.attachAnimation";
    requireFunction(
      where,
      "its setTime",
      (animation as { setTime?: unknown } | undefined)?.setTime,
    );
    if (channel !== undefined && !this.#channels.has(channel)) {
      fail(where, `no channel ${channel}. Pass what addChannel returned.`);
    }
    const handle = this.#nextHandle++;
    this.#animations.set(handle, { animation, channel });
    animation.setTime(this.getTime(channel));
    return handle;
  }

  detachAnimation(handle: number): void {
    this.#animations.delete(handle);
  }

  /** While playing, advances by as much as `engineTime` has since the last call. */
  update(engineTime: number): void {
    if (!this.playing) return;
    const elapsed = engineTime - this.#engineTime;
    this.#engineTime = engineTime;
    this.setTime(this.time + (elapsed || 0));
  }
}
