import type { Network } from '../bound/network'
import type { Proof, Work } from '../bound/proof'
import type { Limit, Resolver, Standpoint } from '../highs/resolver'
import type { FlowModel } from './flow-model'
import { planOfFlow } from './flow-plan'
import { splitsOf, talliesOf, type Split, type Tally } from './splits'

/** How many splits of a branch are tried out: the best of those known, and the most promising others. */
const TRIALS = { known: 2, fresh: 2, freshNearRoot: 20 }
const NEAR_ROOT = 3
/** The search goes on down while its branch is within this share of the gap from the lowest. */
const DIVE = 0.25
/** What a linear program's value may be too high by, as a share. */
const DOUBT = 1e-8
/** Of the open branches' bases. Past it the search goes depth first, which opens few more. */
const MOST_BYTES = 100e6

interface Branch {
  limits: Limit[]
  bound: number
  from: Standpoint | null
}

/** Branch and bound on the flow model, among the plans that cost at most `target`. */
export class FlowSearch {
  private readonly tallies: Tally[]
  private readonly reach: number
  /** By split: what it raised the bound by on each side, for each whole run moved. */
  private readonly gains = new Map<string, { down: number; up: number; trials: number }>()
  /** The lowest bound of the branches that could be neither closed nor split. */
  private unsettled = Infinity

  constructor(
    private readonly proof: Proof,
    private readonly network: Network,
    private readonly flow: FlowModel,
    private readonly resolver: Resolver,
    private readonly target: number,
  ) {
    const { plan } = proof.best
    this.tallies = talliesOf(network.instance, flow.runs, flow.kinds)
    this.reach = (2 * plan.reduce((sum, { start, end }) => sum + end - start, 0)) / plan.length
  }

  private get cutoff(): number {
    return Math.min(this.target, this.proof.worthFinding, this.unsettled * (1 - DOUBT))
  }

  /** Gives false if it met a flow that no plan matches, as when jobs gain by leaving the network. */
  *run(): Work<boolean> {
    const { proof } = this
    const { columns, rows } = this.flow.model
    let open: Branch[] = [{ limits: [], bound: proof.bound, from: null }]
    for (let branch = open.pop(); branch; branch = open.pop()) {
      const children = (yield* this.expand(branch)).sort((a, b) => b.bound - a.bound)
      const { cutoff } = this
      open = [...open, ...children].filter(({ bound }) => bound <= cutoff)
      const lowest = open.reduce((least, { bound }) => Math.min(least, bound), cutoff)
      yield proof.raise(lowest * (1 - DOUBT))

      const dives = (children.at(-1)?.bound ?? Infinity) <= lowest + DIVE * (cutoff - lowest)
      const isFull = open.length * (columns.length + rows.length) > MOST_BYTES
      if (!dives && !isFull) open.sort((a, b) => b.bound - a.bound)
    }
    const { cutoff } = this
    proof.raise(cutoff >= proof.worthFinding ? proof.best.cost : cutoff * (1 - DOUBT))
    return this.unsettled > proof.worthFinding
  }

  private *expand(branch: Branch): Work<Branch[]> {
    const { resolver } = this
    const bound = resolver.solve(branch.limits, branch.from, this.cutoff)
    if (Number.isNaN(bound)) this.unsettled = Math.min(this.unsettled, branch.bound)
    if (!Number.isFinite(bound)) return []

    const values = resolver.values()
    const splits = splitsOf(this.tallies, values, this.reach)
    if (splits.length === 0) {
      const cost = this.proof.offer(planOfFlow(this.network, this.flow, values))
      if (cost > bound * (1 + DOUBT)) this.unsettled = Math.min(this.unsettled, bound)
      return []
    }

    const parent: Branch = { limits: branch.limits, bound, from: resolver.standpoint() }
    let best = { score: -1, children: [parent] }
    for (const split of this.shortlist(splits, parent)) {
      const children = this.divide(parent, split)
      const [down, up] = children.map((child) => Math.min(child.bound, this.cutoff) - bound)
      this.learn(split, down, up)
      if (children.some((child) => child.bound === Infinity)) return children
      const score = this.score(down, up, bound)
      if (score > best.score) best = { score, children }
      yield
    }
    return best.children
  }

  private divide(parent: Branch, { tally, length, value }: Split): Branch[] {
    const columns = tally.runs.slice(0, length).map(({ column }) => column)
    const sides = [
      { columns, least: 0, most: Math.floor(value) },
      { columns, least: Math.ceil(value), most: Infinity },
    ]
    return sides.map((side) => {
      const limits = [...parent.limits, side]
      const bound = this.resolver.solve(limits, parent.from, this.cutoff)
      if (Number.isFinite(bound)) return { limits, bound, from: this.resolver.standpoint() }
      return { limits, bound: bound || parent.bound, from: null }
    })
  }

  private shortlist(splits: Split[], { limits, bound }: Branch): Split[] {
    const known = splits.flatMap((split) => {
      const gain = this.gains.get(split.key)
      if (!gain) return []
      const [down, up] = [gain.down * (split.value % 1), gain.up * (1 - (split.value % 1))]
      return { ...split, promise: this.score(down / gain.trials, up / gain.trials, bound) }
    })
    const fresh = splits.filter(({ key }) => !this.gains.has(key))
    const top = (list: Split[], count: number): Split[] =>
      list.sort((a, b) => b.promise - a.promise).slice(0, count)
    return [
      ...top(known, TRIALS.known),
      ...top(fresh, limits.length < NEAR_ROOT ? TRIALS.freshNearRoot : TRIALS.fresh),
    ]
  }

  private learn({ key, value }: Split, down: number, up: number): void {
    const gain = this.gains.get(key) ?? { down: 0, up: 0, trials: 0 }
    gain.down += down / (value % 1)
    gain.up += up / (1 - (value % 1))
    gain.trials++
    this.gains.set(key, gain)
  }

  /** The product favours a split that raises both sides. */
  private score(down: number, up: number, bound: number): number {
    const gap = Math.max(0, this.cutoff - bound)
    const share = (gain: number): number => Math.max(1e-3 * gap, Math.min(gain, gap))
    return share(down) * share(up)
  }
}
