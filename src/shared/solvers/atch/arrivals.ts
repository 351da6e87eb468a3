/** Jobs that become ready at known moments, which are learnt in any order: a binary heap. */
export class Arrivals {
  private readonly heap: { job: number; time: number }[] = []

  /** When the next one comes. */
  get next(): number {
    return this.heap.length > 0 ? this.heap[0].time : Infinity
  }

  add(job: number, time: number): void {
    const { heap } = this
    let at = heap.length
    for (; at > 0 && heap[(at - 1) >> 1].time > time; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1]
    heap[at] = { job, time }
  }

  take(): number {
    const { heap } = this
    const [{ job }] = heap
    const last = heap.pop()!
    let at = 0
    for (let child = 1; child < heap.length; at = child, child = 2 * child + 1) {
      if (child + 1 < heap.length && heap[child + 1].time < heap[child].time) child++
      if (heap[child].time >= last.time) break
      heap[at] = heap[child]
    }
    if (heap.length > 0) heap[at] = last
    return job
  }
}
