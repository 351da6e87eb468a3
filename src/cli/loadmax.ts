#!/usr/bin/env node
import { runCommandLine } from './command-line'
import { outliveReaders } from './terminal'

outliveReaders()

// `process.exit` would cut off what a pipe has not taken yet.
void runCommandLine(process.argv.slice(2)).then((status) => (process.exitCode = status || process.exitCode))
