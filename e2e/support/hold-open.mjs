// Holds a file as the game does, sharing it with nobody, until a second file appears.
import { existsSync, openSync } from "node:fs";

/** A flag of libuv that Node gives no name. */
const UV_FS_O_EXLOCK = 0x10000000;

const [held, signal] = process.argv.slice(2);
openSync(held, UV_FS_O_EXLOCK);
console.log("holding");
setInterval(() => existsSync(signal) && process.exit(), 50);
