// Plain JavaScript, so that `node --require` can load it into the command line's process at no cost.

const { existsSync, readFileSync } = require("node:fs");

const STATUS = "/proc/self/status";

/** The most bytes that this process has held in memory. On Linux, maxRSS would start from the parent's size. */
function peakMemory() {
  if (!existsSync(STATUS)) return 1024 * process.resourceUsage().maxRSS;
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1]);
}

if (process.env.FLOWSOLVE_PRINT_PEAK) process.on("exit", () => console.error(peakMemory()));

module.exports = { peakMemory };
