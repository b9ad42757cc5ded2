import { html } from "./dom";
import { STYLES } from "./styles";

/** Says on the page why there is no zine. Returns a function that takes the message away. */
export function showFailure(message: string): () => void {
  const notice = html("p", { class: "zine-notice", role: "alert" }, message);
  const element = html("div", { class: "zine-root" }, html("style", {}, STYLES), notice);
  document.body.append(element);
  return () => element.remove();
}
