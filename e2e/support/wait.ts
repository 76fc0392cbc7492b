import { setTimeout as sleep } from "node:timers/promises";

/** In milliseconds. Long, since the machine may be slow and busy. */
export const PATIENCE = 120_000;

/** Tries a check until it no longer throws, and gives its result. */
export async function eventually(check, patience = PATIENCE) {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}
