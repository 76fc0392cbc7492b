import { Locals } from "./locals";
import { ScriptHandle, type Script } from "./script";
import { HashMap } from "../values/hash-map";
import type { Value } from "../values/value";
import type { World } from "./world";

/** How many values the searches may visit in all, before they must wait for the scripts to take as many steps. */
const FREE_VISITS = 3_000_000;
const VISITS_PER_SEARCH = 50;

/**
 * Calls the `#delete` method of each hashmap object that nothing refers to any more. Values keep no count of
 * their references, since that would slow every script, so a search finds the objects that are still in use.
 */
export class Destructors {
  /** Spares each statement a call while no object has that method. */
  isWatching = false;
  private readonly creators = new Map<HashMap, Script>();
  private readonly kept: Value[] = [];
  private visits = 0;

  constructor(private readonly world: World) {}

  watch(object: HashMap, creator: Script): void {
    if (object.flags === undefined || !object.has("#delete")) return;
    this.creators.set(object, creator);
    this.isWatching = true;
  }

  /** For a value that is held until the run ends, where a search would not find it. */
  keep(value: Value): void {
    this.kept.push(value);
  }

  /** @param scripts gives all that have not ended */
  runDue(scripts: () => Script[], isLastChance: boolean): void {
    while (this.isWatching && (isLastChance || this.visits < FREE_VISITS + this.world.steps)) {
      const unused = this.findUnused(scripts());
      if (unused.length === 0) return;
      for (const object of unused) {
        const creator = this.creators.get(object)!;
        this.creators.delete(object);
        creator.callMethodNow(object, "#delete");
      }
      this.isWatching = this.creators.size > 0;
    }
  }

  /** An object that another unused one holds has to wait for that one's method. */
  private findUnused(scripts: Script[]): HashMap[] {
    const seen = new Set<Value>();
    const { machines, program } = this.world;
    const user = program.cells.handTo(new Locals());
    const held = [...scripts.map((script) => script.held()), ...machines.map((machine) => machine.held())];
    this.mark([this.kept, held], seen);
    if (user) program.cells.handTo(user);
    const unused = [...this.creators.keys()].filter((object) => !seen.has(object));
    this.mark(
      unused.map((object) => object.values()),
      seen,
    );
    this.visits += VISITS_PER_SEARCH + this.creators.size;
    return unused.filter((object) => !seen.has(object));
  }

  private mark(pending: Value[], seen: Set<Value>): void {
    while (pending.length > 0) {
      const value = pending.pop();
      this.visits++;
      if (typeof value !== "object" || seen.has(value)) continue;
      seen.add(value);
      if (value instanceof ScriptHandle) pending.push(value.result);
      const items = Array.isArray(value) ? value : value instanceof HashMap ? value.values() : [];
      for (const item of items) pending.push(item);
    }
  }
}
