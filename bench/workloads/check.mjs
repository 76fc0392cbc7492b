export default function check(bench) {
  const { antistasi, cba, release, sqflint } = bench.peers;
  const runs = Math.min(bench.runs, 3);
  const before = () => bench.emptyCache();
  if (cba === undefined) console.error("check CBA_A3: left out, since it needs --cba");
  else {
    bench.compare({
      work: "check CBA_A3, cold",
      ours: { ...bench.asl("check", "."), cwd: cba, before },
      peer: sqflint && { name: "sqflint", argv: [sqflint, "-d", "."], cwd: cba, mayFail: true },
      target: "0.1×",
      runs,
    });
  }
  if (antistasi === undefined) return console.error("check Antistasi: left out, since it needs --antistasi");
  const there = { cwd: antistasi, mayFail: true };
  const ours = { ...bench.asl("check", "."), ...there };
  const peer = release && { ...bench.release("check", "."), ...there };
  bench.compare({ work: "check Antistasi, cold", ours: { ...ours, before }, peer, target: "0.9×", runs });
  bench.compare({ work: "check Antistasi, again", ours, peer, target: "0.25×", runs });
}
