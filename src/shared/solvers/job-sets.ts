/** Sets of jobs are bits in a run of 32-bit words. */
export function wordsFor(jobCount: number): number {
  return (jobCount + 31) >> 5
}

/** Puts the job into the set that begins at `set`, or takes it out. */
export function toggle(words: Int32Array, set: number, job: number): void {
  words[set + (job >> 5)] ^= 1 << job
}

export function holds(words: Int32Array, set: number, job: number): boolean {
  return (words[set + (job >> 5)] & (1 << job)) !== 0
}

/** The first job among the bits of a set's word. */
export function firstOf(word: number, bits: number): number {
  return 32 * word + 31 - Math.clz32(bits & -bits)
}
