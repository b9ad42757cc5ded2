// Runs inside a sketch's sandboxed frame, before p5 and the bundles.
import { SETUP_ID, SKETCH_FILE, tellEditor, type FrameSetup } from "./messages";
import { forwardOutput } from "./output";
import { obeyPauses } from "./pause";
import { provideStorage } from "./storage";

const setup = JSON.parse(document.getElementById(SETUP_ID)?.textContent ?? "") as FrameSetup;
// Deep enough to reach the sketch's own line from inside p5's checks.
Error.stackTraceLimit = 40;
forwardOutput();
obeyPauses();
provideStorage(setup.stored);

// The libraries have run by now, and p5 is still waiting for the load event.
document.addEventListener("DOMContentLoaded", () => {
  // In a script of its own, the sketch's line numbers are those of the editor.
  const script = document.createElement("script");
  script.id = SKETCH_FILE;
  script.textContent = `${setup.code}\n//# sourceURL=${SKETCH_FILE}`;
  document.body.append(script);
  tellEditor({ type: "started" });

  new ResizeObserver(() => {
    const { scrollWidth: width, scrollHeight: height } = document.body;
    tellEditor({ type: "size", width, height });
  }).observe(document.body);
});
