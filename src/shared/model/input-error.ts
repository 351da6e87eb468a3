/** A fault that the user can mend. Each problem names its place and cause, and is shown as it is. */
export class InputError extends Error {
  override name = 'InputError'
  readonly problems: string[]

  constructor(problems: string | string[]) {
    const list = [problems].flat()
    super(list.join('\n'))
    this.problems = list
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
