import type { Arity } from "../../../game/commands/command";
import { addTo } from "../../../source/groups";
import { defineArrays } from "./arrays";
import { defineBranches } from "./branches";
import { defineComparisons } from "./comparisons";
import type { Library, Overload } from "../engine/library";
import { definitions, type Definitions } from "./definitions";
import { defineEvents } from "./events";
import { defineFiles } from "./files";
import { defineFormats } from "./formats";
import { builtInFunction } from "./functions";
import { defineHashMaps } from "./hash-maps";
import { defineLoops } from "./loops";
import { defineMath } from "./math";
import { defineMultiplayer } from "./multiplayer";
import { defineNamespaces } from "./namespaces";
import { defineObjects } from "./objects";
import { defineOutput } from "./output";
import { defineRegex } from "./regex";
import { defineScheduling } from "./scheduling";
import { defineScope } from "./scope";
import { defineStrings } from "./strings";
import { defineVectors } from "./vectors";

/** Overloads are tried in this order, so the most used come first. */
export function topics(): Record<string, (define: Definitions) => void> {
  return {
    Math: defineMath,
    "Comparisons, types and constants": defineComparisons,
    Arrays: defineArrays,
    Strings: defineStrings,
    Hashmaps: defineHashMaps,
    "Hashmap objects": defineObjects,
    "Vectors, matrices and graphs": defineVectors,
    "Regular expressions": defineRegex,
    "JSON and simple arrays": defineFormats,
    "Calls, branches and exceptions": defineBranches,
    Loops: defineLoops,
    "Local variables": defineScope,
    Namespaces: defineNamespaces,
    "Scripts and time": defineScheduling,
    "Compiling and files": defineFiles,
    "Actions and event handlers": defineEvents,
    Multiplayer: defineMultiplayer,
    "Output and structured text": defineOutput,
  };
}

let library: Map<string, Overload[]> | undefined;

export const LIBRARY: Library = { overloadsOf, builtInFunction };

export function overloadsOf(key: string, arity: Arity): readonly Overload[] {
  return (library ??= buildLibrary()).get(`${arity} ${key}`) ?? [];
}

function buildLibrary(): Map<string, Overload[]> {
  const overloads = new Map<string, Overload[]>();
  const define = definitions((name, arity, overload) =>
    addTo(overloads, `${arity} ${name.toLowerCase()}`, overload),
  );
  for (const defineTopic of Object.values(topics())) defineTopic(define);
  return overloads;
}
