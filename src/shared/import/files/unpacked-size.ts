import { Unzip, UnzipInflate, unzipSync } from 'fflate'
import { InputError } from '../../model/input-error'
import { LIMITS } from '../../model/limits'

/** Deflate cannot pack tighter than this. */
const BEST_RATIO = 1032
const CHUNK_BYTES = 16 * 1024

/** Refuses an archive that unpacks beyond the limit, by what it declares and then by what it holds. */
export function unpackedSize(zip: Uint8Array): number {
  let declared = 0
  unzipSync(zip, {
    filter({ originalSize }) {
      declared += originalSize
      return false
    },
  })
  check(declared)
  if (zip.length * BEST_RATIO <= LIMITS.unpackedBytes) return declared

  let unpacked = 0
  const stream = new Unzip((file) => {
    file.ondata = (_error, chunk) => (unpacked += chunk?.length ?? 0)
    file.start()
  })
  stream.register(UnzipInflate)
  for (let at = 0; at < zip.length; at += CHUNK_BYTES) {
    stream.push(zip.subarray(at, at + CHUNK_BYTES))
    check(unpacked)
  }
  return unpacked
}

function check(bytes: number): void {
  if (bytes > LIMITS.unpackedBytes) {
    throw new InputError(
      `The workbook unpacks to more than the limit of ${LIMITS.unpackedBytes / 2 ** 20} MB.`,
    )
  }
}
