/** Seeded random numbers (sfc32): the same on every platform, and cheap enough for an inner loop. */
export class Random {
  private readonly state = new Int32Array(4)

  /** Different streams of one seed are independent. */
  constructor(seed: number, stream = 0) {
    this.state.set([seed % 2 ** 32, seed / 2 ** 32, stream, 1])
    for (let round = 0; round < 20; round++) this.bits()
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    const { state } = this
    const b = state[1]
    const c = state[2]
    const result = (state[0] + b + state[3]++) | 0
    state[0] = b ^ (b >>> 9)
    state[1] = c + (c << 3)
    state[2] = ((c << 21) | (c >>> 11)) + result
    return result
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return (this.bits() >>> 0) / 2 ** 32
  }

  /** A whole number from 0 to `count − 1`. */
  below(count: number): number {
    return (this.fraction() * count) | 0
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)]
  }

  shuffle<T>(items: T[]): T[] {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1)
      ;[items[last], items[other]] = [items[other], items[last]]
    }
    return items
  }
}
