import fc from "fast-check";

// A property test that fails must fail on every machine, every time.
fc.configureGlobal({ seed: 2026 });
