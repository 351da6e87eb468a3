/** A table of `length` places, in which each index appears in proportion to its share. */
export function spread(shares: number[], length: number): Uint8Array {
  const total = shares.reduce((sum, share) => sum + share, 0)
  const table = new Uint8Array(length)
  let index = 0
  let reached = shares[0]
  for (let place = 0; place < length; place++) {
    while (reached < ((place + 0.5) / length) * total) reached += shares[++index]
    table[place] = index
  }
  return table
}
