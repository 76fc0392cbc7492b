import type { Command } from "../../game/commands/command";
import { listedResult } from "../../game/commands/elements";
import { passesElementsOn } from "../../game/commands/result";
import type { ValueType } from "../../game/types/value-type";
import { flowOf, type Flow } from "./flows";
import { laterCodeFinder } from "./later-code";
import type { Rule } from "./rule";

/** The rules that listen for an event. */
type Listeners<Event extends keyof Rule> = readonly (Rule & Required<Pick<Rule, Event>>)[];

/** What the walk does at one command. */
export interface Plan extends Flow {
  readonly rules: Listeners<"command">;
  readonly laterCode: ReturnType<typeof laterCodeFinder>;
  readonly listed: ValueType | undefined;
  /** More may be known of its result than the command table says. */
  readonly isRefined: boolean;
}

/** The rules of one kind of analysis, sorted by event so that none sees a node that it does not care for. */
export class Dispatch {
  readonly mismatch: Listeners<"mismatch">;
  readonly assignment: Listeners<"assignment">;
  readonly noValue: Listeners<"noValue">;
  readonly statement: Listeners<"statement">;
  readonly condition: Listeners<"condition">;
  readonly declared: Listeners<"declared">;
  readonly capturedBlockEnded: Listeners<"capturedBlockEnded">;
  readonly fileEnded: Listeners<"fileEnded">;
  private readonly command: Listeners<"command">;
  private readonly plans = new Map<string, Plan>();

  constructor(rules: readonly Rule[]) {
    const listeners = <Event extends keyof Rule>(event: Event): Listeners<Event> =>
      rules.filter((rule) => rule[event] !== undefined) as unknown as Listeners<Event>;
    this.command = listeners("command");
    this.mismatch = listeners("mismatch");
    this.assignment = listeners("assignment");
    this.noValue = listeners("noValue");
    this.statement = listeners("statement");
    this.condition = listeners("condition");
    this.declared = listeners("declared");
    this.capturedBlockEnded = listeners("capturedBlockEnded");
    this.fileEnded = listeners("fileEnded");
  }

  planFor({ key }: Command): Plan {
    return this.plans.get(key) ?? this.addPlan(key);
  }

  private addPlan(key: string): Plan {
    const { nular, unary, binary, defersLeft } = flowOf(key);
    const listed = listedResult(key);
    const plan = {
      nular,
      unary,
      binary,
      defersLeft,
      laterCode: laterCodeFinder(key),
      listed,
      isRefined: listed !== undefined || passesElementsOn(key),
      rules: this.command.filter((rule) => isAbout(rule, key)),
    };
    this.plans.set(key, plan);
    return plan;
  }
}

export function isAbout(rule: Rule, key: string): boolean {
  return rule.commands?.includes(key) ?? rule.isAbout?.(key) ?? true;
}

/** The rules, with a dispatch for each kind of analysis. */
export class Rulebook {
  private readonly dispatches = new Map<string, Dispatch>();

  constructor(private readonly rules: readonly Rule[]) {}

  dispatchFor(isWritten: boolean, hasVersion: boolean): Dispatch {
    const kind = `${isWritten} ${hasVersion}`;
    let dispatch = this.dispatches.get(kind);
    if (dispatch === undefined) {
      const applies = (rule: Rule): boolean =>
        (isWritten || !rule.isForWrittenSqf) && (hasVersion || !rule.needsGameVersion);
      this.dispatches.set(kind, (dispatch = new Dispatch(this.rules.filter(applies))));
    }
    return dispatch;
  }
}
