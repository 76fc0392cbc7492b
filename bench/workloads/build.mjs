import { appendFileSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { writeMission } from "../mission.mjs";

export default function build(bench) {
  const output = join(bench.folder, "built");
  const before = () => {
    bench.emptyCache();
    rmSync(output, { recursive: true, force: true });
    mkdirSync(output);
  };
  const mission = (name, files, bytesPerFile) => {
    const input = join(bench.folder, name);
    const sources = bytesPerFile ? writeMission(input, files, bytesPerFile) : bench.mission(input, files);
    // ASL 1.2.2 ends with status 0 after an error, which would pass for a quick build.
    const after = () => {
      const built = readdirSync(output, { recursive: true }).filter((path) => path.endsWith(".sqf"));
      if (built.length !== files) throw new Error(`${built.length} of ${files} files were built`);
    };
    return { input, sources, args: ["-r", input, output], hooks: { before, after } };
  };
  const ours = ({ args, hooks }) => ({ ...bench.asl(...args), ...hooks });
  const released = ({ args, hooks }) => bench.peers.release && { ...bench.release(...args), ...hooks };
  const { asl122 } = bench.peers;
  const original = ({ args, hooks }) =>
    asl122 && { name: "ASL 1.2.2", argv: [asl122, ...args], cwd: dirname(asl122), ...hooks };

  const medium = mission("medium", 300);
  bench.compare({
    work: "build 300 files, cold",
    ours: ours(medium),
    peer: original(medium),
    target: "1.0×",
  });
  let edits = 0;
  const edit = () => appendFileSync(medium.sources[(++edits * 37) % 300], `diag_log("edit ${edits}");\n`);
  const again = bench.asl("-r", medium.input, join(bench.folder, "built-again"));
  bench.start(again);
  bench.compare({
    work: "build 300 files, after one edit",
    ours: { ...again, before: edit },
    peer: original({ ...medium, hooks: { after: medium.hooks.after } }),
    target: "0.35×",
  });
  const large = mission("large", 3000);
  bench.compare({
    work: "build 3,000 files, cold",
    ours: ours(large),
    peer: original(large),
    target: "0.4×, under 400 MB",
    runs: Math.min(bench.runs, 3),
  });
  const usual = mission("usual", 30);
  bench.compare({ work: "build 30 files, cold", ours: ours(usual), peer: released(usual), target: "0.85×" });
  bench.compare({
    work: "build one 10 KB file",
    ours: ours(mission("small", 1)),
    peer: { name: "node -e 0", argv: [process.execPath, "-e", "0"] },
    target: "2×",
    runs: bench.runs * 4,
  });
  bench.compare({
    work: "build one file of 2.9 MB",
    ours: ours(mission("long", 1, 2_900_000)),
    peer: { name: "a tenth of it", ...ours(mission("tenth", 1, 290_000)) },
    target: "10×",
    runs: Math.min(bench.runs, 3),
  });
}
