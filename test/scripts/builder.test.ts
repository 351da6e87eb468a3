import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'

// The portable exe cannot be built on Linux, so the setting is held against the line that reads it.
it('unpacks each start of the portable exe into a folder of its own', () => {
  expect(readFileSync('electron-builder.yml', 'utf8')).toMatch(
    /^portable:\n(?: {2}.*\n)* {2}unpackDirName: true$/m,
  )
  expect(readFileSync('node_modules/app-builder-lib/out/targets/nsis/NsisTarget.js', 'utf8')).toMatch(
    /if \(typeof unpackDirName === "string" \|\| !unpackDirName\) \{\s+defines\.UNPACK_DIR_NAME =/,
  )
})
