// The packages' script entries, from source so that they share one core and their libraries.
// Each is listed under `sideEffects` in its manifest, or it would be dropped.
/* eslint-disable @typescript-eslint/no-restricted-imports */
import "../../core/src/script";
import "../../brush/src/full-script";
import "../../palette/src/script";
import "../../easycam/src/global";
import "../../holoplay/src/script";
import "../../perf/src/script";
import "../../vector-array/src/script";
import "../../fft/src/global";
import "../../framebuffer/src/global";
import "../../zine/src/dormant-script";
