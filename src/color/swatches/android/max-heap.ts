/**
 * A binary heap that breaks ties as Java's `PriorityQueue` does. Android's swatches come out in the
 * order of that queue's array, so any other priority queue would give them in another order.
 */
export class MaxHeap<T> {
  /** The items in heap order: the children of index `i` are at `2i + 1` and `2i + 2`. */
  readonly items: T[] = [];
  readonly #priorityOf: (item: T) => number;

  constructor(priorityOf: (item: T) => number) {
    this.#priorityOf = priorityOf;
  }

  push(item: T): void {
    this.items.push(item);
    this.#siftUp(this.items.length - 1);
  }

  /** Removes the item of the highest priority. The heap must not be empty. */
  pop(): T {
    this.#swap(0, this.items.length - 1);
    const top = this.items.pop() as T;
    this.#siftDown(0);
    return top;
  }

  #siftUp(index: number): void {
    if (index === 0) return;
    const parent = Math.floor((index - 1) / 2);
    if (!this.#outranks(index, parent)) return;
    this.#swap(index, parent);
    this.#siftUp(parent);
  }

  #siftDown(index: number): void {
    const { length } = this.items;
    const left = 2 * index + 1;
    const right = left + 1;
    if (left >= length) return;
    const child = right < length && this.#outranks(right, left) ? right : left;
    if (!this.#outranks(child, index)) return;
    this.#swap(child, index);
    this.#siftDown(child);
  }

  #outranks(index: number, otherIndex: number): boolean {
    return this.#priorityOf(this.#itemAt(index)) > this.#priorityOf(this.#itemAt(otherIndex));
  }

  #swap(index: number, otherIndex: number): void {
    const item = this.#itemAt(index);
    this.items[index] = this.#itemAt(otherIndex);
    this.items[otherIndex] = item;
  }

  #itemAt(index: number): T {
    return this.items[index] as T;
  }
}
