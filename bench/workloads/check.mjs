export default function check(bench) {
  const { cba, sqflint } = bench.peers;
  if (cba === undefined) return console.error("check: left out, since it needs --cba");
  bench.compare({
    work: "check CBA_A3",
    ours: { ...bench.asl("check", "."), cwd: cba },
    peer: sqflint && { name: "sqflint", argv: [sqflint, "-d", "."], cwd: cba, mayFail: true },
    target: "0.1×",
    runs: Math.min(bench.runs, 3),
  });
}
