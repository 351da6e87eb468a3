import type { Sample } from './run'

const MOST_SAMPLES = 400

/** The points of a run, thinned evenly as it grows, so that its memory stays flat. */
export class History {
  private kept: Sample[] = []
  private seen = 0
  private stride = 1
  latest: Sample | null = null

  add(sample: Sample): void {
    this.latest = sample
    if (this.seen++ % this.stride === 0) this.kept.push(sample)
    if (this.kept.length < MOST_SAMPLES) return
    this.kept = this.kept.filter((_, index) => index % 2 === 0)
    this.stride *= 2
  }

  /** The first and the latest point are always among them. */
  samples(): Sample[] {
    return this.latest && this.latest !== this.kept.at(-1) ? [...this.kept, this.latest] : [...this.kept]
  }
}
