import { codeOf } from '../node/file-errors'

/** As Unix, Windows and a socket report it. */
const CLOSED_PIPE = ['EPIPE', 'EOF', 'ECONNRESET']
const CLEAR_LINE = '\r\x1b[K'
/** A launcher such as `npx` hands on the Ctrl-C that the terminal has sent already. */
const SAME_INTERRUPT_MS = 1000

let progressShown = false

/**
 * A reader that has had enough, such as `head`, is no failure, and must not end a command that has a file
 * still to write. Output that is lost in any other way sets the status.
 */
export function outliveReaders(): void {
  process.stderr.on('error', () => {})
  process.stdout.on('error', (error) => {
    if (CLOSED_PIPE.includes(codeOf(error)) || process.exitCode) return
    tell(`Cannot write the output: ${error.message}`)
    process.exitCode = 1
  })
}

/** Keeps a file's text from steering the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ')
}

/** Writes a result to standard output. */
export function print(text: string): void {
  clearProgress()
  process.stdout.write(text)
}

/** Writes a notice or a problem to standard error. */
export function tell(text: string): void {
  clearProgress()
  process.stderr.write(`${text.split('\n').map(printable).join('\n')}\n`)
}

/** Rewrites one line on standard error, if that is a terminal. */
export function showProgress(fraction: number, text: string): void {
  if (!process.stderr.isTTY) return
  const done = Math.round(10 * Math.min(1, Math.max(0, fraction)))
  const line = `[${'#'.repeat(done).padEnd(10, '-')}] ${printable(text)}`
  process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1))
  progressShown = true
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write(CLEAR_LINE)
  progressShown = false
}

/** Makes Ctrl-C call `stop`, so that the command can print what it has. A second one ends the program. */
export function onInterrupt(stop: () => void): void {
  let first: number | undefined
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      first ??= Date.now()
      if (Date.now() - first > SAME_INTERRUPT_MS) process.exit(1)
      stop()
    })
  }
}
