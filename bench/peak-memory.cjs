// Preloaded into a measured process. A worker thread loads it too, but the main thread writes last.
const { writeFileSync } = process.getBuiltinModule("node:fs");

process.on("exit", () =>
  writeFileSync(process.env.PEAK_MEMORY_REPORT, String(process.resourceUsage().maxRSS)),
);
