import { dirname } from "node:path";
import { duplicateKey, placeholdersOf, type TextKey } from "../../config/stringtable";
import type { CheckedConfig } from "../../config/checked";
import type { CodeManual, Diagnostic } from "../../source/diagnostic";
import { SlipIndex } from "../../source/slips";
import { counted } from "../../source/wording";
import type { Reference } from "../../sqf/analyze/name-facts";
import { lazy } from "./known-names";
import { byName, finding, suggesting, tagJudge, type NameRule } from "./name-rule";

/** How the keys of the game start, after `STR_`. A project overrides a few, and uses many more. */
const GAMES_PREFIX =
  /^(a3|3den|disp|usract|dn|ui|ca|cfg|cfgmarkers|bis|mp|msg|action|ac|radio|sn|lib|date|gear|arcmark|tooltip|opt|vn|spe|gm|eval|team|short|map|rscdisplay\w*|hsim|ep1|side|wp|color|move|state|class|config|curator|single|stats|fp|speed|section|switch|commands?|xbox|diary|options?)_/;

export const unknownText: NameRule = {
  code: "unknown-text",
  severity: "warning",
  summary: "A text key is not in the stringtable",
  explanation:
    "`localize` gives an empty text for it. The game and mods have keys of their own, so a key is reported " +
    "only if it is nearly one of the project's, or starts with the same `STR_TAG_`.",

  checker(known) {
    const tables = known.project.configs.filter(({ kind }) => kind === "stringtable");
    const keys = lazy(
      () => new Map(tables.flatMap((each) => each.keys).map((key) => [key.name.toLowerCase(), key])),
    );
    const slips = lazy(() => new SlipIndex([...keys().values()].map(({ name }) => name)));
    const isOwn = lazy(() => tagJudge([...keys().keys()].map(withoutStr), 1));
    const nearOf = byName((name, key) => {
      const near = slips().near(name);
      const hasOwnTag = isOwn()(withoutStr(key)) && !GAMES_PREFIX.test(withoutStr(key));
      return near.length > 0 || hasOwnTag ? near : undefined;
    });
    const isStem = byName((_, key) => [...keys().keys()].some((other) => other.startsWith(key)));
    return ({ references }) =>
      references.flatMap((reference) => {
        const isLoose = reference.kind === "loose-text";
        if ((reference.kind !== "text" && !isLoose) || tables.length === 0) return [];
        const key = keys().get(reference.name.toLowerCase());
        if (key !== undefined) return checkValues(reference, key) ?? [];
        const near = nearOf(reference.name);
        if (near === undefined || (isLoose && isStem(reference.name))) return [];
        const details = suggesting(reference, near, "add it to `stringtable.xml`");
        return finding(this, reference, `no stringtable has the key \`${reference.name}\``, details);
      });
  },
};

export const textArguments: CodeManual = {
  code: "text-arguments",
  severity: "warning",
  summary: "The placeholders of a localized text do not match the values that `format` is given",
  explanation:
    "A placeholder without a value prints as nothing, and a value without a placeholder is not shown.",
};

function withoutStr(key: string): string {
  return key.replace(/^str_/, "");
}

function checkValues(reference: Reference, { name, text, span }: TextKey): Diagnostic | undefined {
  const { values } = reference;
  if (values === undefined || text === undefined) return undefined;
  const highest = placeholdersOf(text).at(-1) ?? 0;
  if (highest === values) return undefined;
  const given = `\`format\` is given ${counted(values, "value")}`;
  const message =
    highest > values
      ? `the text of \`${name}\` has \`%${highest}\`, but ${given}`
      : `the text of \`${name}\` has no \`%${values}\`, but ${given}`;
  return finding(textArguments, reference, message, {
    // Texts are often all given the same values, whether they show them or not.
    severity: highest === 0 ? "hint" : "warning",
    related: [{ span, text: "the text is here" }],
    help:
      highest > values ? "add the value, or correct the text" : "add the placeholder, or remove the value",
  });
}

/** The addons of a mod are loaded together, so a key must be in only one of their stringtables. */
export function keysOfTwoAddons(configs: readonly CheckedConfig[]): Map<string, Diagnostic[]> {
  const addons = new Set(configs.filter(({ kind }) => kind === "addon").map(({ path }) => dirname(path)));
  const tables = configs.filter(({ kind, path }) => kind === "stringtable" && addons.has(dirname(path)));
  const firsts = new Map<string, TextKey>();
  const duplicatesIn = ({ path, keys }: CheckedConfig): Diagnostic[] =>
    keys.flatMap((key) => {
      const id = `${dirname(dirname(path))} ${key.name.toLowerCase()}`;
      const first = firsts.get(id);
      if (first === undefined) firsts.set(id, key);
      return first === undefined || first.span.file === key.span.file ? [] : duplicateKey(key, first.span);
    });
  return new Map(tables.length > 1 ? tables.map((table) => [table.path, duplicatesIn(table)]) : []);
}
