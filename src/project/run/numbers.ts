import { MAX_CLIENTS } from "../../sqf/run/faults/limits";

export interface NumberRule {
  readonly wanted: string;
  accepts(value: number): boolean;
}

/** What the numbers that steer a run may be, on the command line and in the API. */
export const RUN_NUMBERS = {
  seed: { wanted: "a whole number", accepts: Number.isSafeInteger },
  maxSteps: { wanted: "a whole number above 0", accepts: (value) => Number.isInteger(value) && value > 0 },
  duration: { wanted: "a number of seconds", accepts: (value) => Number.isFinite(value) && value >= 0 },
  clients: {
    wanted: `a whole number from 0 to ${MAX_CLIENTS}`,
    accepts: (value) => Number.isInteger(value) && value >= 0 && value <= MAX_CLIENTS,
  },
} satisfies Record<string, NumberRule>;
