import entry = require("../dist/stats.cjs");

declare const Stats: typeof entry.Stats & typeof entry;
type Stats = entry.Stats;
export = Stats;
