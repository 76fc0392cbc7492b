import type { CodeManual, Details, Label } from "../../source/diagnostic";
import type { Range } from "../../source/file";
import type { ConfigClass } from "../syntax/tree";

/** A `description.ext`, a `config.cpp`, or a header that is read without the config which includes it. */
export type ConfigKind = "mission" | "addon" | "fragment";

/** One parsed config, and where rules report to. */
export interface ConfigCheck {
  readonly root: ConfigClass;
  readonly kind: ConfigKind;
  /** A header is missing, so a word may be a macro. */
  readonly lacksHeader: boolean;
  /** That header may well declare classes. */
  readonly lacksClasses: boolean;
  report(rule: CodeManual, range: Range, message: string, details?: Details): void;
  label(range: Range, text: string): Label;
}

export interface ConfigRule extends CodeManual {
  check(config: ConfigCheck): void;
}
