import { fileURLToPath } from "node:url";

const SCRIPT = fileURLToPath(new URL("../supply-lines.sqf", import.meta.url));

export default function run(bench) {
  const { sqfvm } = bench.peers;
  bench.compare({
    work: "run calls, loops, arrays, strings, hashmaps",
    ours: bench.asl("run", SCRIPT),
    peer: sqfvm && { name: "SQF-VM", argv: [sqfvm, "-a", "--no-execute-print", "--input-sqf", SCRIPT] },
    target: "0.25×",
  });
}
