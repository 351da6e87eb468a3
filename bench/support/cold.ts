import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { instanceToJson } from '@shared/model/instance-json'
import type { Result } from '@shared/model/result'
import type { SettingsInput } from '@shared/solvers/settings'
import { bin } from '../../package.json'
import type { Measured, Trial } from './measure'

/** Loaded before the command, it writes the peak memory of the whole process to a fourth stream. */
const MEMORY_GAUGE = `if (require('node:worker_threads').isMainThread)
  process.on('exit', () => require('node:fs').writeSync(3, String(process.resourceUsage().maxRSS)))`

export interface MeasuredCold extends Measured {
  megabytes: number
}

/** Solves in a new process of the built command. The seconds are all that a user waits, reading included. */
export function measureCold(
  { instance, earlierPlan, objective }: Trial,
  settings: SettingsInput,
): MeasuredCold {
  if (!existsSync(bin.loadmax)) throw new Error('A cold run needs the built command: npm run build')
  const folder = mkdtempSync(join(tmpdir(), 'loadmax-bench-'))
  const file = (name: string, text: string): string => {
    writeFileSync(join(folder, name), text)
    return join(folder, name)
  }
  try {
    const { method, timeLimit, workers, seed, bound } = settings
    const from =
      earlierPlan && file('earlier.json', JSON.stringify({ format: 'loadmax-result', plan: earlierPlan }))
    const options = Object.entries({ method, 'time-limit': timeLimit, workers, seed, objective, from })
      .filter(([, value]) => value !== undefined && value !== null)
      .map(([name, value]) => `--${name}=${value}`)
    const command = [bin.loadmax, 'solve', file('shop.json', instanceToJson(instance)), '--json', ...options]
    const args = ['--require', file('gauge.cjs', MEMORY_GAUGE), ...command, ...(bound ? ['--bound'] : [])]

    const began = performance.now()
    const { status, output } = spawnSync(process.execPath, args, {
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      encoding: 'utf8',
      maxBuffer: Infinity,
    })
    const seconds = (performance.now() - began) / 1000
    const [, json, errors, kilobytes] = output
    if (status !== 0) throw new Error(`loadmax solve ended with status ${status}: ${errors}`)
    const { measures } = JSON.parse(json!) as Result
    return { measures, seconds, megabytes: Number(kilobytes) / 1024 }
  } finally {
    rmSync(folder, { recursive: true })
  }
}
