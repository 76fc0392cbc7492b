import { fileURLToPath } from "node:url";

const SCRIPT = fileURLToPath(new URL("../supply-lines.sqf", import.meta.url));

export default function run(bench) {
  const { sqfvm, script = SCRIPT } = bench.peers;
  bench.compare({
    work: "run calls, loops, arrays, strings, hashmaps",
    ours: bench.asl("run", script),
    peer: sqfvm && { name: "SQF-VM", argv: [sqfvm, "-a", "--no-execute-print", "--input-sqf", script] },
    target: "0.15×",
  });
}
