// Loaded with `node --require`: writes the CPU time of all the process's threads, in microseconds.
const { writeFileSync } = process.getBuiltinModule("node:fs");

process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  writeFileSync(process.env.CPU_TIME_REPORT, String(user + system));
});
