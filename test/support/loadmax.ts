import { vi } from 'vitest'
import { runCommandLine } from '../../src/cli/command-line'

/** Runs the command line in this process, and gives its exit status and both its outputs. */
export async function loadmax(...args: string[]) {
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  )
  const status = await runCommandLine(args)
  const [out, err] = spies.map((spy) => spy.mock.calls.map(([text]) => text).join(''))
  vi.restoreAllMocks()
  return { status, out, err }
}
