// scripts/build-playground.mjs fills these in.

/** The bundled worker. A page that is opened from the disk may not load a second file as one. */
declare const WORKER_CODE: string;
/** In lower case, with blanks between them. */
declare const COMMAND_NAMES: string;
