import { AnimationLoop } from "./animation-loop";
import type { AnimationLoopProps, AnimationProps } from "./types";

/**
 * A loop to extend, overriding `onInitialize`, `onRender` and `onFinalize`. Start an instance, or
 * pass the class to `makeAnimationLoop` if its constructor needs the context.
 */
export class AnimationLoopTemplate extends AnimationLoop {}

/** A loop that constructs `Template` with the animation props once there is a context. */
export function makeAnimationLoop(
  Template: new (props: AnimationProps) => AnimationLoopTemplate,
  props: Omit<AnimationLoopProps, "onInitialize" | "onRender" | "onFinalize"> = {},
): AnimationLoop {
  let app: AnimationLoopTemplate | undefined;
  return new AnimationLoop({
    ...props,
    onInitialize(animationProps) {
      app = new Template(animationProps);
      return app.onInitialize(animationProps);
    },
    onRender: (animationProps) => app?.onRender(animationProps),
    onFinalize: (animationProps) => app?.onFinalize(animationProps),
  });
}
