interface Entry<T> {
  readonly time: number;
  readonly order: number;
  readonly item: T;
}

/** Hands items back by time, and those of one time in the order in which they came. A binary heap. */
export class Agenda<T> {
  private readonly heap: Entry<T>[] = [];
  private added = 0;

  /** @param isLast puts it behind all else of its time, even what is added later */
  add(time: number, item: T, isLast = false): void {
    const { heap } = this;
    const entry = { time, order: this.added++ + (isLast ? 2 ** 48 : 0), item };
    let at = heap.length;
    for (; at > 0 && isBefore(entry, heap[(at - 1) >> 1]); at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = entry;
  }

  /** In no order. */
  items(): T[] {
    return this.heap.map(({ item }) => item);
  }

  take(): Entry<T> | undefined {
    const { heap } = this;
    const last = heap.pop();
    if (last === undefined || heap.length === 0) return last;
    const first = heap[0];
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && isBefore(heap[child + 1], heap[child])) child++;
      if (!isBefore(heap[child], last)) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = last;
    return first;
  }
}

function isBefore<T>(a: Entry<T>, b: Entry<T>): boolean {
  return a.time < b.time || (a.time === b.time && a.order < b.order);
}
