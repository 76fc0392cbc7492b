import { classesIn, classNamed, textNamed, type ConfigClass } from "./syntax/tree";

/** What a client may send, by one class of `CfgRemoteExec`. Plain data. */
export interface RemoteLimit {
  readonly list: "Functions" | "Commands";
  /** With `mode = 0`, nothing at all. */
  readonly isClosed: boolean;
  /** By each name in lower case, its `allowedTargets`: 1 for clients, 2 for the server, and else any machine. */
  readonly targets: ReadonlyMap<string, number>;
}

/** Only the lists that restrict anything, and whose entries are all known. */
export function remoteLimitsIn(root: ConfigClass): RemoteLimit[] {
  return (["Functions", "Commands"] as const).flatMap((list) => {
    const owner = classNamed(classNamed(root, "cfgremoteexec"), list.toLowerCase());
    const isWhole = owner && !owner.parent && !owner.entries?.some(({ kind }) => kind === "gap");
    const mode = isWhole ? textNamed(owner, "mode")?.text : undefined;
    if (mode !== "0" && mode !== "1") return [];
    const targets = classesIn(owner).map(
      (entry) => [entry.key, Number(textNamed(entry, "allowedtargets")?.text)] as const,
    );
    return { list, isClosed: mode === "0", targets: new Map(targets) };
  });
}
