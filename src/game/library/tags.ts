/* A tag is given in lower case. `_` or `-` joins its parts, as in `ace_medical`. */

const GAME_TAG = /^(bis|bin|a3)([_-]|$)/;
const MOD_TAG = /^(cba|ace|acex|acre|tfar|tf|rhs|zen|alive)([_-]|$)/;
/** With this many names of a mod's tag, the project is that mod itself. */
const NAMES_OF_AN_OWNER = 25;

/** No project has all the names with such a tag, though a reworked official mission has hundreds. */
export function isGameTag(tag: string): boolean {
  return GAME_TAG.test(tag);
}

/**
 * Projects override a name or two of the game and of well-known mods, and use many more.
 * @param count how many names with this tag the project defines
 */
export function isBorrowedTag(tag: string, count: number): boolean {
  return (isGameTag(tag) || MOD_TAG.test(tag)) && count < NAMES_OF_AN_OWNER;
}
