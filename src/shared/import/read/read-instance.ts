import { toPlanTime } from '../../model/clock-time'
import type { Instance } from '../../model/instance'
import { validateInstance } from '../../model/validate'
import { headersOf, type Findings } from '../findings'
import type { Table } from '../layout/table'
import type { ImportResult, PreviewOptions } from '../options'
import { accountForAll } from '../questions/account'
import { flagOf } from '../values/marks'
import type { Context } from './context'
import { applyDefaultUnits } from './default-units'
import type { MachineCount } from './machines'
import { momentReader } from './moments'
import { nowInMinutes } from './now'
import { readShop, type Workings } from './read-shop'
import { settingCount, settingDuration, settingText } from './setting-values'
import { findSettings, type SettingCells } from './settings'
import { createTimeline } from './timeline'

export interface Outcome extends Pick<ImportResult, 'reported'> {
  context: Context
  loadMax?: number
  machineCount?: number
  /** Only where nothing stands in the way. */
  instance?: Instance
  workings?: Workings
}

/** Reads the tables' values. It goes on after a problem, so that all are listed together. */
export function readInstance(tables: Table[], options: PreviewOptions, findings: Findings): Outcome {
  const { mapping = {} } = options
  const settings = findSettings(tables, findings)
  applyDefaultUnits(tables, settings, findings)
  const periodLength =
    options.periodLength ?? mapping.periodLength ?? settingDuration(settings.periodLength, findings)
  const loadMax = options.loadMax ?? mapping.loadMax ?? settingCount(settings.loadMax, findings)
  const overruled = (['periodLength', 'loadMax'] as const).filter(
    (name) => settings[name] && mapping[name] !== undefined && options[name] === undefined,
  )
  if (overruled.length > 0)
    findings.notice(
      `Set by you, in place of the file's: ${headersOf(overruled.map((name) => settings[name]!.column))}.`,
    )
  if (loadMax !== undefined && periodLength === undefined)
    findings.notice("The AGV's capacity has no effect without a period length.")
  const context: Context = {
    tables,
    mapping,
    findings,
    periodLength,
    zeroIsTime: mapping.zeroIsTime ?? flagOf(settingText(settings.zeroIsTime)) === true,
    hasPlainFamilies: flagOf(settingText(settings.plainFamilies)) === true,
    timeline: createTimeline(tables, settings.start, options, findings),
  }

  const stated = machineCountOf(options, settings, findings)
  const outcome = { context, loadMax, machineCount: stated?.count }
  const { now: nowCell, horizon } = settings
  const now =
    options.now === undefined
      ? nowCell && momentReader(nowCell.table, nowCell.column, 'start', context)(nowCell.row)
      : findings.attempt(() => nowInMinutes(options.now!, context.timeline.start))
  const read = readShop({ machines: stated, now, options }, context)
  accountForAll(context, read !== undefined)
  const clockTime = read && {
    name: settingText(settings.name),
    periodLength,
    loadMax,
    horizon:
      horizon && (horizon.column.unit ?? 'periods') === 'periods'
        ? settingCount(horizon, findings)
        : undefined,
    now,
    ...read.shop,
  }
  if (!clockTime || findings.problemCount > 0) return outcome
  const instance = findings.attempt(() => validateInstance(toPlanTime({ clockTime })))
  return {
    ...outcome,
    instance,
    workings: read.workings,
    reported: read.reports && Object.fromEntries(read.reports),
  }
}

function machineCountOf(
  options: PreviewOptions,
  settings: SettingCells,
  findings: Findings,
): MachineCount | undefined {
  if (options.machines !== undefined) return { count: options.machines, source: 'option' }
  if (options.mapping?.machines !== undefined) return { count: options.mapping.machines, source: 'mapping' }
  const count = settingCount(settings.machines, findings)
  return count === undefined ? undefined : { count, source: 'file' }
}
