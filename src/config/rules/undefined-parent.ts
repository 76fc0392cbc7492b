import { addTo } from "../../source/groups";
import { didYouMean, nearNames } from "../../source/wording";
import { visitClasses, type ConfigClass, type Name } from "../syntax/tree";
import type { ConfigCheck, ConfigRule } from "./rule";

export const undefinedParent: ConfigRule = {
  code: "undefined-parent",
  severity: "error",
  summary: "A class inherits from one that is not declared before it",
  explanation:
    'The game reads a config from the top, and stops with "Undefined base class". The parent must stand ' +
    "earlier, in the same class or one around it. For a class of the game, write `class Name;` in an addon " +
    "and `import Name;` in a mission.",
  example: {
    language: "config",
    wrong: "class Barge: Hull {};\nclass Hull {};",
    right: "class Hull {};\nclass Barge: Hull {};",
  },

  check(config) {
    new Inheritance(config).read(config.root, []);
  },
};

/** What a class holds so far. */
interface Scope {
  readonly classes: Map<string, Scope>;
  readonly parent: Scope | undefined;
  /** It is defined elsewhere, so its inner classes are unknown. */
  readonly isExternal: boolean;
}

/** Bounds the search through a generated chain of parents. */
const LONGEST_CHAIN = 200;

class Inheritance {
  private readonly declared = new Map<string, string>();
  private all: Map<string, ConfigClass[]> | undefined;
  private hasPassedGap = false;

  constructor(private readonly config: ConfigCheck) {}

  /** @param outer the scopes around `owner`, innermost first */
  read(owner: ConfigClass, outer: readonly Scope[], parent?: Scope): Scope {
    const scope = { classes: new Map<string, Scope>(), parent, isExternal: owner.entries === undefined };
    const scopes = [scope, ...outer];
    for (const entry of owner.entries ?? []) {
      if (entry.kind === "gap") this.hasPassedGap = true;
      if (entry.kind !== "class") continue;
      const base = entry.parent && this.resolve(entry.parent, entry, scopes);
      const inherited = entry.entries === undefined ? classIn(scope, entry.key) : undefined;
      scope.classes.set(entry.key, inherited ?? this.read(entry, scopes, base));
      this.declared.set(entry.key, entry.name);
    }
    return scope;
  }

  private resolve(parent: Name, child: ConfigClass, scopes: readonly Scope[]): Scope {
    for (const scope of scopes) {
      const found = classIn(scope, parent.key);
      if (found !== undefined) return found;
    }
    // An addon has to name even what it inherits, but where it does so cannot always be followed.
    const mayBeInherited =
      scopes.some(isOpen) && (this.config.kind !== "addon" || this.declared.has(parent.key));
    if (!mayBeInherited && !this.hasPassedGap) this.report(parent, child);
    return { classes: new Map(), parent: undefined, isExternal: true };
  }

  private report(parent: Name, child: ConfigClass): void {
    const { config } = this;
    const others = this.classesNamed(parent.key).filter((each) => each !== child);
    const later = others.find(({ start }) => start > child.start);
    const near = others.length > 0 ? [] : nearNames(parent.name, this.declared.values());
    const isVague = config.lacksClasses || config.kind === "fragment";
    if (isVague && (later === undefined || later.key === child.key)) return;
    const declaration = `${config.kind === "mission" ? "import" : "class"} ${parent.name};`;
    const other = later ?? others.at(0);
    const fault = later ? "is declared only after it" : other ? "is not in sight here" : "is not declared";
    config.report(
      undefinedParent,
      parent,
      `\`${child.name}\` inherits from \`${parent.name}\`, which ${fault}`,
      {
        severity: isVague ? "warning" : "error",
        related: other && [config.label(other, "declared here")],
        help: other
          ? `move \`${other.name}\` above \`${child.name}\`, in the same class or one around it`
          : (didYouMean(near) ?? `define it first or, if it is the game's, write \`${declaration}\``),
      },
    );
  }

  private classesNamed(key: string): ConfigClass[] {
    if (this.all === undefined) {
      const all = (this.all = new Map<string, ConfigClass[]>());
      visitClasses(this.config.root, (each) => addTo(all, each.key, each));
    }
    return this.all.get(key)?.slice(0, LONGEST_CHAIN) ?? [];
  }
}

function chainOf(scope: Scope): Scope[] {
  const chain = [scope];
  for (let { parent } = scope; parent && chain.length < LONGEST_CHAIN; { parent } = parent)
    chain.push(parent);
  return chain;
}

function classIn(scope: Scope, key: string): Scope | undefined {
  return chainOf(scope)
    .find(({ classes }) => classes.has(key))
    ?.classes.get(key);
}

function isOpen(scope: Scope): boolean {
  const chain = chainOf(scope);
  return chain.length === LONGEST_CHAIN || chain.some(({ isExternal }) => isExternal);
}
