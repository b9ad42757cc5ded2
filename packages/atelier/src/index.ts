// Each package is a namespace, so no names clash. They come through this package's own subpaths,
// which have no side effects, so that a bundler drops a package along with its unused namespace.

/** Seeded randomness and noise, and the glue for writing add-ons. */
export * as core from "p5-atelier/core";

/** Pencils, markers, hatching and watercolour, with all the extras. */
export * as brush from "p5-atelier/brush";

/** Colour palettes and palette files. */
export * as palette from "p5-atelier/palette";

/** Printable zines and booklets. */
export * as zine from "p5-atelier/zine";

/** 3D camera control. */
export * as easycam from "p5-atelier/easycam";

/** Holograms for Looking Glass displays. */
export * as holoplay from "p5-atelier/holoplay";

/** A frame profiler. */
export * as perf from "p5-atelier/perf";

/** Vector maths on arrays. */
export * as vectorArray from "p5-atelier/vector-array";

/** Audio spectrum analysis. */
export * as fft from "p5-atelier/fft";

/** Multi-target buffers, feedback and picking. */
export * as framebuffer from "p5-atelier/framebuffer";
