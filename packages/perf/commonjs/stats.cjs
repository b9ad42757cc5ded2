// As with stats.js, `require` gives the class itself.
const entry = require("../dist/stats.cjs");

module.exports = Object.assign(entry.Stats, entry);
