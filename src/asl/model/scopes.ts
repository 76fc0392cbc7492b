import type { Binding } from "./meaning";

/** The locals in sight, by their name in lower case. Leaving a block brings back those that it hid. */
export class Scopes {
  private readonly inSight = new Map<string, Binding | undefined>();
  private readonly declared: Binding[] = [];
  /** Where the locals of the innermost block begin in `declared`. */
  private innermost = 0;
  /** The variables that the game sets around the code being checked, innermost last. */
  readonly gameVariables: GameVariables[] = [];
  private depth = 0;

  get isOutermost(): boolean {
    return this.depth === 0;
  }

  find(key: string): Binding | undefined {
    return this.inSight.get(key);
  }

  add(binding: Binding): void {
    this.inSight.set(binding.word.key, binding);
    this.declared.push(binding);
  }

  isInInnermostBlock(binding: Binding): boolean {
    return this.declared.includes(binding, this.innermost);
  }

  /** Returns what `leave` needs. */
  enter(): number {
    const outer = this.innermost;
    this.depth++;
    this.innermost = this.declared.length;
    return outer;
  }

  leave(entered: number): void {
    while (this.declared.length > this.innermost) {
      const binding = this.declared.pop() as Binding;
      this.inSight.set(binding.word.key, binding.hides);
    }
    this.innermost = entered;
    this.depth--;
  }
}

interface GameVariables {
  /** Where the loop or function that sets them starts. Locals declared before it are hidden in SQF. */
  readonly start: number;
  /** Those that ASL promises to leave readable, in lower case. */
  readonly promised: readonly string[];
  readonly others: readonly string[];
  /** Whoever reads a promised one there means the game's, so hiding a local is worth no warning. */
  readonly isExpected?: boolean;
}
