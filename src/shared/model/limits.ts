export const LIMITS = {
  fileBytes: 50 * 1024 * 1024,
  unpackedBytes: 500 * 1024 * 1024,
  jobs: 20_000,
  machines: 200,
  periods: 100_000,
} as const

/** Two times closer than this many minutes are the same moment. */
export const TIME_TOLERANCE = 1e-7
