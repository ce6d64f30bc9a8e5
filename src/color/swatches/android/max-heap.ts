/** A binary heap that breaks ties as Java's `PriorityQueue` does, which fixes the swatches' order. */
export class MaxHeap<T> {
  readonly items: T[] = [];
  readonly #weigh: (item: T) => number;

  constructor(weigh: (item: T) => number) {
    this.#weigh = weigh;
  }

  push(item: T): void {
    let at = this.items.push(item) - 1;
    while (at > 0 && this.#raise(at, (at - 1) >> 1)) at = (at - 1) >> 1;
  }

  /** Takes the heaviest item from a heap that is not empty. */
  pop(): T {
    const { items } = this;
    const [top, last] = [items[0]!, items.pop()!];
    if (items.length) items[0] = last;
    for (let at = 0, child = 1; child < items.length; at = child, child = 2 * at + 1) {
      if (child + 1 < items.length && this.#isHeavier(child + 1, child)) child++;
      if (!this.#raise(child, at)) break;
    }
    return top;
  }

  #isHeavier(one: number, other: number): boolean {
    return this.#weigh(this.items[one]!) > this.#weigh(this.items[other]!);
  }

  /** Swaps a child with its parent if it is the heavier, and says whether it did. */
  #raise(child: number, parent: number): boolean {
    if (!this.#isHeavier(child, parent)) return false;
    [this.items[child], this.items[parent]] = [this.items[parent]!, this.items[child]!];
    return true;
  }
}
