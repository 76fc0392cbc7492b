import { dirname } from "node:path";
import type { RemoteLimit } from "../../config/remote-limits";
import type { Reference } from "../../sqf/analyze/name-facts";
import { finding, type NameRule } from "./name-rule";

export const remoteRefused: NameRule = {
  code: "remote-refused",
  severity: "warning",
  summary: "A client sends something that the mission's `CfgRemoteExec` does not allow",
  explanation:
    "It works for the host of a test, whom the list does not bind, and fails for everyone who joins. A script " +
    "is taken to run on a client if it sends to the server, or if it uses `player` and never asks `isServer`.",

  checker(known) {
    const { configs, gameFiles, commands } = known.project;
    const missions = configs.filter(
      ({ kind, remoteLimits }) => kind === "mission" && remoteLimits.length > 0,
    );
    return ({ references }, path) => {
      const folder = missions.length > 0 ? gameFiles?.missionOf(path)?.folder : undefined;
      const limits = missions.find((mission) => dirname(mission.path) === folder)?.remoteLimits;
      if (limits === undefined) return [];
      return references.flatMap((reference) => {
        if (!reference.sending?.isFromClient) return [];
        const list = commands.find(reference.name) ? "Commands" : "Functions";
        const limit = limits.find((each) => each.list === list);
        const refusal = limit && refusalOf(reference, limit);
        if (refusal === undefined || known.conditionalClasses().has(reference.name.toLowerCase())) return [];
        const message = `\`CfgRemoteExec\` does not let a client send \`${reference.name}\`${refusal.where}`;
        return finding(this, reference, message, { help: refusal.help });
      });
    };
  },
};

function refusalOf(
  { name, sending }: Reference,
  { list, isClosed, targets }: RemoteLimit,
): { where: string; help: string } | undefined {
  if (isClosed)
    return { where: "", help: `set \`mode = 1;\` in its class \`${list}\`, and list the name there` };
  const allowed = targets.get(name.toLowerCase());
  if (allowed === undefined) return { where: "", help: `add \`class ${name} {};\` to its class \`${list}\`` };
  const help = "correct the target, or the `allowedTargets` of that entry";
  if (allowed === 1 && sending?.target === 2) return { where: " to the server", help };
  return allowed === 2 && sending?.target === -2 ? { where: " to clients", help } : undefined;
}
