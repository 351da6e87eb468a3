import { resolve } from 'node:path'

/** The file that a launch names, if any. From source, Electron's first operand is the app itself. */
export function fileToOpen(argv: string[], folder: string, fromSource: boolean): string | null {
  const file = argv.slice(1).filter((argument) => !argument.startsWith('-'))[fromSource ? 1 : 0]
  return file === undefined ? null : resolve(folder, file)
}
