/** Runs steps that each yield the work that they have done, and adds that to the counter's. */
export function* counted<Outcome>(
  steps: Generator<number, Outcome>,
  counter: { work: number },
): Generator<void, Outcome> {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value
    counter.work += step.value
    yield
  }
}

export function runToEnd<T>(steps: Generator<unknown, T>): T {
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}
