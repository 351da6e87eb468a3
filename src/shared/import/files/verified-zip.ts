import { unzipSync, zipSync } from 'fflate'

const END_OF_DIRECTORY = 0x06054b50
const DIRECTORY_ENTRY = 0x02014b50

/**
 * The same archive, uncompressed, or an error if it is damaged. On damaged data SheetJS's own inflater can run
 * for ever, and neither it nor fflate compares checksums, so a changed digit would pass.
 */
export function verifiedZip(zip: Uint8Array): Uint8Array {
  const stored = zipSync(unzipSync(zip), { level: 0 })
  const actual = new Set([0, ...checksumsOf(stored)])
  if (!checksumsOf(zip).every((checksum) => actual.has(checksum))) throw new Error('a checksum is wrong')
  return stored
}

function checksumsOf(zip: Uint8Array): number[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length)
  let end = zip.length - 22
  while (view.getUint32(end, true) !== END_OF_DIRECTORY) end--
  const checksums: number[] = []
  let at = view.getUint32(end + 16, true)
  while (at < end && view.getUint32(at, true) === DIRECTORY_ENTRY) {
    checksums.push(view.getUint32(at + 16, true))
    const [name, extra, comment] = [28, 30, 32].map((field) => view.getUint16(at + field, true))
    at += 46 + name + extra + comment
  }
  return checksums
}
