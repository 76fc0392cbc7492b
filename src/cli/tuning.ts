/*
 * V8's defaults suit a program that runs for long. A build spends most of its life warming up, and these
 * settings make it faster (docs/performance.md). They change no result. Only the CLI may set them,
 * since they hold for the whole process.
 */

/** Each setting, and V8's default. */
const SETTINGS = [
  // Optimized code then arrives sooner, which gains more than inlining would.
  ["--no-turbo-inlining", "--turbo-inlining"],
  ["--ticks-before-optimization=1", "--ticks-before-optimization=3"],
  // A file's trees outlive one collection, which V8 takes for a sign that they will stay.
  ["--no-allocation-site-pretenuring", "--allocation-site-pretenuring"],
  // The other cores are busy optimizing or compiling.
  ["--no-parallel-scavenge", "--parallel-scavenge"],
];

/** Touching fresh memory costs a short run more than collecting more often does. */
const SMALL_HEAP = ["--semi-space-growth-factor=1", "--semi-space-growth-factor=2"];

/** Node 20's. Another V8 may lack a setting, and would say so on standard error. */
const MEASURED_V8 = /^11\.3\./;

let isTuned = false;

/** Call it for more than a few files: it costs as much time as compiling one. */
export function tuneForManyFiles(isShortRun: boolean): void {
  if (isTuned || !MEASURED_V8.test(process.versions.v8)) return;
  isTuned = true;
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  const settings = isShortRun ? [...SETTINGS, SMALL_HEAP] : SETTINGS;
  setFlagsFromString(settings.map(([tuned]) => tuned).join(" "));
  // The code cache is written on exit, and is only accepted under the settings that it was written with.
  process.prependListener("exit", () => setFlagsFromString(settings.map(([, usual]) => usual).join(" ")));
}
