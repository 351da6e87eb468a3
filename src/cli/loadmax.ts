#!/usr/bin/env node
import { runCommandLine } from './command-line'

// A reader that has had enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.stderr.write(`Cannot write the output: ${error.message}\n`)
  process.exit(error.code === 'EPIPE' ? 0 : 1)
})

// `process.exit` would cut off what a pipe has not taken yet.
void runCommandLine(process.argv.slice(2)).then((status) => (process.exitCode = status))
