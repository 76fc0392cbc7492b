// Reads a checkout of acemod/arma3-wiki (branch dist), which holds the Community Wiki's pages as YAML.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";

export interface Dated {
  readonly since?: { readonly arma_3?: { readonly major: number; readonly minor: number } };
}

interface WikiParameter extends Dated {
  readonly name: string;
  readonly type: string;
  readonly description?: string;
  readonly optional?: boolean;
}

/** The name of a parameter, or those of an array's elements. */
export type WikiOperand = string | readonly WikiOperand[];

export interface WikiSyntax extends Dated {
  readonly left?: WikiOperand;
  readonly right?: WikiOperand;
  readonly params: readonly WikiParameter[];
  readonly ret: readonly [type: string, description: string | null];
}

export interface CommandPage {
  readonly name: string;
  readonly groups: readonly string[];
  readonly syntax: readonly WikiSyntax[];
}

export interface EventPage extends Dated {
  readonly id: string;
  readonly params: readonly WikiParameter[];
  readonly examples?: readonly string[];
}

export function pagesIn<Page>(folder: string): Page[] {
  return readdirSync(folder).map((name) => {
    const text = readFileSync(join(folder, name), "utf8")
      .replace(/^- call: !Unary/gm, "- right:")
      .replace(/^- call: !Binary/gm, "- pair:");
    return parse(text, { logLevel: "error" }) as Page;
  });
}

export function commandPages(wiki: string): CommandPage[] {
  type Written = WikiSyntax & { readonly pair?: readonly WikiOperand[] };
  return pagesIn<CommandPage>(join(wiki, "commands")).map((page) => ({
    ...page,
    syntax: page.syntax.map((syntax: Written) =>
      syntax.pair ? { ...syntax, left: syntax.pair[0], right: syntax.pair[1] } : syntax,
    ),
  }));
}

export function versionOf({ since }: Dated): string {
  const version = since?.arma_3;
  return version === undefined ? "" : `${version.major}.${String(version.minor).padStart(2, "0")}`;
}
