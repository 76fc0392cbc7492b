/*
 * V8's defaults suit a program that runs for long. A build spends most of its life warming up, and these
 * settings make it faster (docs/performance.md). They change no result. Only the CLI may set them,
 * since they hold for the whole process.
 */

/** A setting, and V8's default. */
type Setting = readonly [tuned: string, usual: string];

const ALWAYS: readonly Setting[] = [
  // Optimized code then arrives sooner, which gains more than inlining would.
  ["--no-turbo-inlining", "--turbo-inlining"],
  ["--ticks-before-optimization=1", "--ticks-before-optimization=3"],
  // A file's trees outlive one collection, which V8 takes for a sign that they will stay.
  ["--no-allocation-site-pretenuring", "--allocation-site-pretenuring"],
  // The other cores are busy optimizing or compiling.
  ["--no-parallel-scavenge", "--parallel-scavenge"],
];

/** Touching fresh memory costs a short run more than collecting more often does. */
const FOR_SHORT_RUNS: readonly Setting[] = [["--semi-space-growth-factor=1", "--semi-space-growth-factor=2"]];

/** What a whole project yields is kept to the end, so collecting early frees little. */
const FOR_LONG_RUNS: readonly Setting[] = [
  ["--semi-space-growth-factor=16", "--semi-space-growth-factor=2"],
  ["--heap-growing-percent=300", "--heap-growing-percent=0"],
];

/** Node 20's. Another V8 may lack a setting, and would say so on standard error. */
const MEASURED_V8 = /^11\.3\./;

/** With a worker on the second core, optimizing what is only lukewarm takes its time away. */
const FOR_THREADS: readonly Setting[] = [["--interrupt-budget=300000", "--interrupt-budget=67584"]];

/** Call it for more than a few files: it costs as much time as compiling one. */
export function tuneForManyFiles(isShortRun: boolean): void {
  apply([...ALWAYS, ...(isShortRun ? FOR_SHORT_RUNS : FOR_LONG_RUNS)]);
}

export function tuneForThreads(): void {
  apply(FOR_THREADS);
}

const applied = new Set<Setting>();

/** Only the first of the lists that start alike counts. */
function apply(settings: readonly Setting[]): void {
  if (!MEASURED_V8.test(process.versions.v8) || applied.has(settings[0])) return;
  applied.add(settings[0]);
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  setFlagsFromString(settings.map(([tuned]) => tuned).join(" "));
  // The code cache is written on exit, and is only accepted under the settings that it was written with.
  process.prependListener("exit", () => setFlagsFromString(settings.map(([, usual]) => usual).join(" ")));
}
