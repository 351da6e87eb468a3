/** How many items at the head of a sorted list meet a condition that holds up to some item and never after. */
export function countWhile<T>(items: readonly T[], holds: (item: T) => boolean): number {
  let [low, high] = [0, items.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (holds(items[middle])) low = middle + 1
    else high = middle
  }
  return low
}
