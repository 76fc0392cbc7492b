import type { Value } from "../values/value";

/** An action or an event handler. */
interface Listener {
  /** An event's name in lower case, or `ACTION`. */
  readonly event: string;
  readonly id: number;
  readonly code: Value;
  readonly args: Value;
  readonly title?: string;
}

/** No event has this name. */
export const ACTION = "";

/** Those of one object, or of the mission. Each event counts its ids from 0. */
export class Listeners {
  private all: Listener[] = [];
  private readonly counts = new Map<string, number>();

  add(listener: Omit<Listener, "id">): number {
    const id = this.counts.get(listener.event) ?? 0;
    this.counts.set(listener.event, id + 1);
    this.all.push({ ...listener, id });
    return id;
  }

  of(event: string): Listener[] {
    return this.all.filter((each) => each.event === event);
  }

  /** With no `id`, all of that event. */
  remove(event: string, id?: number): void {
    this.all = this.all.filter((each) => each.event !== event || (id !== undefined && each.id !== id));
  }

  held(): Value[] {
    return this.all.map(({ args }) => args);
  }
}
