import type { Script } from "../engine/script";
import { Text, TEXT } from "../values/handles";
import { printPlain } from "../values/print";
import { ANY, ARRAY, STRING, type Type, type Value } from "../values/value";
import type { Definitions } from "./definitions";
import { format, sized } from "./strings";

const WORDS = (STRING | TEXT) as Type<string | Text>;
const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

export function decodeEntities(xml: string): string {
  return xml.replace(/&(lt|gt|amp|quot|apos);/g, (_, name: string) => ENTITIES[name]);
}

export function defineOutput({ nular, unary, binary }: Definitions): void {
  const say = (value: Value, script: Script): void => script.world.print(script, printPlain(value, script));
  unary("diag_log", ANY, say);
  unary("hint hintSilent", WORDS, say);
  unary("systemChat", STRING, say);
  unary("text", STRING, (plain) => new Text(plain));
  nular("lineBreak", () => new Text("\n"));
  unary("image", STRING, () => new Text(""));
  unary("parseText", STRING, (markup) => {
    const plain = markup.replace(/<br\s*\/?>/gi, "\n").replace(/<[^<>]*>/g, "");
    return new Text(decodeEntities(plain));
  });
  unary("formatText", ARRAY, (args, script) => new Text(format(args, script)));
  unary("composeText", ARRAY, (parts, script) => {
    return new Text(parts.reduce<string>((plain, part) => sized(plain + printPlain(part, script)), ""));
  });
  binary("setAttributes", WORDS, ARRAY, (words) => (typeof words === "string" ? new Text(words) : words));
}
