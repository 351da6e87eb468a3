/** How each state of a beam came about, layer by layer, so that a whole plan can be read back from its last state. */
export class Trail {
  /** By state of the layer in hand: the state that it comes from, and what it chose there. */
  readonly parent: Int32Array
  readonly choice: Int32Array
  private readonly layers: { parent: Int32Array; choice: Int32Array }[] = []

  constructor(width: number) {
    this.parent = new Int32Array(width)
    this.choice = new Int32Array(width)
  }

  get length(): number {
    return this.layers.length
  }

  note(state: number, parent: number, choice: number): void {
    this.parent[state] = parent
    this.choice[state] = choice
  }

  closeLayer(count: number): void {
    this.layers.push({ parent: this.parent.slice(0, count), choice: this.choice.slice(0, count) })
  }

  /** The choices that led to a state of the last layer, in the order in which they were made. */
  choicesOf(state: number): Int32Array {
    const choices = new Int32Array(this.length)
    for (let place = this.length - 1; place >= 0; place--) {
      choices[place] = this.layers[place].choice[state]
      state = this.layers[place].parent[state]
    }
    return choices
  }
}
