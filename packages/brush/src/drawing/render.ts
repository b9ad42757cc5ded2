import { studio } from "./studio";

/**
 * Puts waiting paint on the canvas now. That happens by itself before anything else draws on the
 * canvas, and when the running script ends. Call this before handing a canvas element that you
 * kept to other code, such as another context's `drawImage`.
 */
export function render(): void {
  studio().host.flush();
}
