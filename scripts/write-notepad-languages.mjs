// Writes the file that teaches Notepad++ to highlight ASL and SQF.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { notepadLanguages } from "../editors/notepad.mjs";
import { commandNames } from "../editors/words.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const NAME = "arma-asl.udl.xml";
writeFileSync(NAME, notepadLanguages(commandNames(readFileSync("data/commands.tsv", "utf8"))));
console.log(`wrote ${NAME}`);
