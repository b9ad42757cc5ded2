import { currentState } from "./state";

/**
 * Puts waiting paint on the canvas now. That happens by itself before anything else draws on the
 * canvas, and when the running script ends. Call this before handing a canvas element that you
 * kept to other code, such as another context's `drawImage`.
 */
export function render(): void {
  currentState().host.flush();
}
