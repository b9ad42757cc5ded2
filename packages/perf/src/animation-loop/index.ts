export { Device, QuerySet } from "../query-set";
export { AnimationLoop } from "./animation-loop";
export { Stat } from "./stat";
export { luma, Stats, type StatsManager, type StatsTable } from "./stats";
export { AnimationLoopTemplate, makeAnimationLoop } from "./template";
export { Timeline, type Animation, type ChannelOptions } from "./timeline";
export type { AnimationLoopProps, AnimationProps, ResizeProps, StartOptions } from "./types";
