import { Command, CommanderError } from 'commander'
import { InputError, messageOf } from '@shared/model/input-error'
import { description, version } from '../../package.json'
import { tell } from './terminal'

/** Gives a command its description, options and action. Bad input is thrown as an `InputError`. */
type Define = (command: Command) => void

const COMMANDS: Record<string, () => Promise<{ define: Define }>> = {
  solve: () => import('./commands/solve'),
  convert: () => import('./commands/convert'),
  generate: () => import('./commands/generate'),
  study: () => import('./commands/study'),
  open: () => import('./commands/open'),
}

const MOST_PROBLEMS = 50

/** Gives the exit status: 0 done, 2 bad input or usage, 1 anything else. */
export async function runCommandLine(args: string[]): Promise<number> {
  const program = new Command('loadmax')
    .description(description)
    .version(version)
    .showHelpAfterError('(--help lists the commands and options)')
    .exitOverride()
  try {
    // Only the command that was asked for is loaded, which keeps the start quick.
    for (const name of Object.hasOwn(COMMANDS, args[0]) ? [args[0]] : Object.keys(COMMANDS)) {
      const { define } = await COMMANDS[name]()
      define(program.command(name))
    }
    await program.parseAsync(args, { from: 'user' })
    return 0
  } catch (error) {
    // Commander has printed its own message.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
    const problems = error instanceof InputError ? error.problems : [messageOf(error)]
    problems.slice(0, MOST_PROBLEMS).forEach(tell)
    if (problems.length > MOST_PROBLEMS) tell(`… and ${problems.length - MOST_PROBLEMS} more problems.`)
    return error instanceof InputError ? 2 : 1
  }
}
