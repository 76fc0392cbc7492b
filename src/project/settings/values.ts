import type { Severities } from "../../source/policy";

/** The settings as `asl.json` spells them. Flags are turned into the same. */
export interface SettingValues {
  readonly input?: string;
  readonly output?: string;
  readonly recursive?: boolean;
  readonly pretty?: boolean;
  readonly functions?: boolean;
  readonly prefix?: string;
  readonly types?: string;
  readonly gameVersion?: string;
  readonly roots?: readonly string[];
  readonly defines?: Readonly<Record<string, string | number>>;
  readonly disable?: readonly string[];
  readonly rules?: Severities;
  readonly exclude?: readonly string[];
  readonly denyWarnings?: boolean;
  readonly globals?: readonly string[];
  readonly commands?: readonly string[];
  readonly encoding?: string;
  readonly baseline?: string;
}

export const GAME_VERSION = /^\d\.\d\d?$/;
export const MACRO_NAME = /^[A-Za-z_]\w*$/;
