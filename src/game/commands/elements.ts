import { ANY, GROUP, OBJECT, STRING, type TypeSet } from "../types/type-set";

/** What the arrays from some much-used commands hold. */
const ELEMENT_TYPES: Readonly<Partial<Record<string, TypeSet>>> = {
  alldead: OBJECT,
  alldeadmen: OBJECT,
  allgroups: GROUP,
  allmapmarkers: STRING,
  allplayers: OBJECT,
  allunits: OBJECT,
  crew: OBJECT,
  nearestobjects: OBJECT,
  playableunits: OBJECT,
  splitstring: STRING,
  switchableunits: OBJECT,
  units: OBJECT,
  vehicles: OBJECT,
};

export function elementTypesOf(key: string): TypeSet {
  return ELEMENT_TYPES[key] ?? ANY;
}
