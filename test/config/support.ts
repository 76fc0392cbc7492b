import { functionsIn } from "../../src/config/functions";
import { parseConfig } from "../../src/config/syntax/parser";
import { sourceFile } from "../../src/source/file";

export const parse = (text, options = {}) => parseConfig(sourceFile("config.cpp", text), options);

export const readCfgFunctions = (text) => functionsIn(parse(text).root);

const text = (value) => [...Buffer.from(value), 0];
const uint32 = (value) => [value, value >> 8, value >> 16, value >> 24].map((byte) => byte & 255);

function typed(value) {
  if (Array.isArray(value)) return [3, value.length, ...value.flatMap(typed)];
  if (typeof value === "string") return [0, ...text(value)];
  return Number.isInteger(value)
    ? [2, ...uint32(value)]
    : [1, ...new Uint8Array(Float32Array.of(value).buffer)];
}

/** Writes nested objects in the `raP` format, as the Community Wiki describes it. */
export function binarize(config) {
  const bytes = [0, ...Buffer.from("raP"), ...uint32(0), ...uint32(8), ...uint32(0)];
  const body = (entries) => {
    const classes = [];
    bytes.push(0, Object.keys(entries).length);
    for (const [name, value] of Object.entries(entries)) {
      if (Array.isArray(value)) bytes.push(2, ...text(name), ...typed(value).slice(1));
      else if (typeof value !== "object")
        bytes.push(1, typed(value)[0], ...text(name), ...typed(value).slice(1));
      else classes.push([bytes.push(0, ...text(name), ...uint32(0)) - 4, value]);
    }
    for (const [at, inner] of classes) {
      bytes.splice(at, 4, ...uint32(bytes.length));
      body(inner);
    }
  };
  body(config);
  return Uint8Array.from(bytes);
}

export const SCENARIO = {
  version: 54,
  addons: ["A3_Boat_F", [1, 0.5]],
  Mission: {
    Entities: {
      items: 3,
      Item0: { dataType: "Marker", position: [1.5, 0, 2], name: "harbour" },
      Item1: {
        dataType: "Object",
        Attributes: { name: "allUnit", init: 'hint "é";\nthis setDamage "all";' },
      },
      Item2: { dataType: "Trigger", Attributes: { name: "ferryZone", condition: "this && (alive player" } },
    },
  },
};
