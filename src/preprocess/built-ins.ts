import { fileName } from "../source/file";
import { lineAt } from "../source/lines";
import { stringLiteral } from "../source/string-literal";
import type { Macro, UseSite } from "./macro";

const DEFAULT_GAME_VERSION = "2.20";
const GAME_BUILD = "152984";

/** Only special builds of the game define these, so here they are known names that stay undefined. */
export const SPECIAL_BUILD_MACROS = [
  "__A3_DEBUG__",
  "__A3_DIAG__",
  "__A3_EXPERIMENTAL__",
  "__A3_PROFILING__",
];

const CHANGING = /^__(LINE|DATE|TIME|DAY|MONTH|YEAR|RAND)/;

let known: Map<string, Macro> | undefined;

export function builtInMacros(): ReadonlyMap<string, Macro> {
  return (known ??= new Map(
    Object.entries(bodies()).map(([name, body]) => {
      const parameters = name === "__has_include" ? ["path"] : undefined;
      const steadied: Macro["body"] =
        typeof body !== "string" && CHANGING.test(name)
          ? (site) => (site.options.isSteady ? "0" : body(site))
          : body;
      return [name, { name, parameters, body: steadied, definition: undefined }];
    }),
  ));
}

function bodies(): Record<string, Macro["body"]> {
  const all: Record<string, Macro["body"]> = {
    __LINE__: ({ file, offset }) => String(lineAt(file, offset)),
    __FILE__: ({ file }) => stringLiteral(file.path),
    __FILE_NAME__: ({ file }) => stringLiteral(fileName(file.path)),
    __FILE_SHORT__: ({ file }) => stringLiteral(fileName(file.path).replace(/\.[^.]*$/, "")),
    __COUNTER__: ({ counter }) => String(counter.next++),
    __COUNTER_RESET__: ({ counter }) => {
      counter.next = 0;
      return "";
    },
    __DATE_ARR__: () => localTime().split(/\D/).map(Number).join(","),
    __DATE_STR__: () => stringLiteral(localTime().replaceAll("-", "/").replace("T", ", ")),
    __DATE_STR_ISO8601__: () => stringLiteral(`${timeAt(Date.now())}Z`),
    __TIME__: () => localTime().slice(11),
    __TIME_UTC__: () => timeAt(Date.now()).slice(11),
    __TIMESTAMP_UTC__: () => String(Math.floor(Date.now() / 1000)),
    __DAY__: () => String(new Date().getDate()),
    __MONTH__: () => String(new Date().getMonth() + 1),
    __YEAR__: () => String(new Date().getFullYear()),
    __GAME_VER__: (site) => [...gameVersion(site), GAME_BUILD].join("."),
    __GAME_VER_MAJ__: (site) => gameVersion(site)[0],
    __GAME_VER_MIN__: (site) => gameVersion(site)[1],
    __GAME_BUILD__: GAME_BUILD,
    __ARMA__: "1",
    __ARMA3__: "1",
    __has_include: ({ args, file, options }) => {
      const path = args[0].trim().slice(1, -1);
      return path.startsWith("\\") && options.readInclude?.(path, file) ? "1" : "0";
    },
  };
  for (const bits of [8, 16, 32, 64]) {
    all[`__RAND_INT${bits}__`] = () => String(BigInt.asIntN(bits, randomBits()));
    all[`__RAND_UINT${bits}__`] = () => String(BigInt.asUintN(bits, randomBits()));
  }
  return all;
}

/** Such as `2025-06-01T14:05:09`. */
function timeAt(milliseconds: number): string {
  return new Date(milliseconds).toISOString().slice(0, 19);
}

function localTime(): string {
  return timeAt(Date.now() - new Date().getTimezoneOffset() * 60_000);
}

function gameVersion({ options }: UseSite): string[] {
  const [major, minor = ""] = (options.gameVersion ?? DEFAULT_GAME_VERSION).split(".");
  return [major.padStart(2, "0"), minor.padEnd(2, "0")];
}

function randomBits(): bigint {
  const half = (): bigint => BigInt(Math.floor(Math.random() * 2 ** 32));
  return (half() << 32n) | half();
}
