/*
 * Builds the tree. The generated parser calls the export that is named after a rule of grammar.ohm with the
 * match's offsets and the values of its parts; keywords and punctuation have no value. A lexical rule's action
 * gets the whole source instead. A rule with no action passes on its one value, or its text.
 */
export * from "./classes";
export * from "./control";
export * from "./declarations";
export * from "./expressions";
export * from "./functions";
export * from "./types";
export * from "./words";
