import type { Arity, Command } from "../../../game/commands/command";
import { shippedCommands } from "../../../game/commands/table";
import { describeTypes } from "../../../game/types/type-set";
import { definitions } from "./definitions";
import { overloadsOf, topics } from "./library";

interface Supported {
  /** The commands of each topic, in the wiki's spelling. */
  readonly topics: readonly { readonly title: string; readonly names: readonly string[] }[];
  /** Forms of those commands that need the game, such as `count Config`. */
  readonly lackingForms: readonly string[];
}

/** What the interpreter can run, for the docs. */
export function supportedCommands(): Supported {
  const all = new Set<Command>();
  const listed = Object.entries(topics()).map(([title, defineTopic]) => {
    const commands = new Set<Command>();
    defineTopic(definitions((name) => commands.add(shippedCommands.find(name)!)));
    for (const command of commands) all.add(command);
    return { title, names: [...commands].map(({ name }) => name).sort(alphabetically) };
  });
  return { topics: listed, lackingForms: [...all].flatMap(lackingForms).sort(alphabetically) };
}

function alphabetically(a: string, b: string): number {
  return a.toLowerCase() < b.toLowerCase() ? -1 : 1;
}

function lackingForms(command: Command): string[] {
  return (["unary", "binary"] satisfies Arity[]).flatMap((arity) => {
    const overloads = overloadsOf(command.key, arity);
    return command[arity]
      .filter(
        ({ left, right }) => !overloads.some((each) => (!left || each.left & left) && each.right & right),
      )
      .map(({ left, right }) => `${describeTypes(left)} ${command.name} ${describeTypes(right)}`.trim());
  });
}
