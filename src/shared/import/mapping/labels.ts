import type { Decimal, Encoding, Per, Role, SheetKind, Unit } from './roles'
import type { Setting } from '../words/setting-names'

export const SHEET_KIND_NAMES: Record<SheetKind, string> = {
  jobs: 'Jobs',
  routing: 'Routings',
  sequence: 'Machines by step',
  links: 'Predecessors',
  machines: 'Machines',
  tools: 'Tools',
  settings: 'Settings',
  hours: 'Working hours',
  holidays: 'Holidays',
  overtime: 'Overtime',
  closures: 'Closures',
  downtime: 'Downtime',
  breaks: 'Breaks',
  changeovers: 'Changeovers',
  pins: 'Pins',
  ignore: 'Not read',
}

export const ROLE_NAMES: Record<Role, string> = {
  id: 'Job id',
  weight: 'Weight',
  priority: 'Priority',
  release: 'Release',
  'release-time': 'Release, time of day',
  due: 'Due date',
  'due-time': 'Due, time of day',
  'machine-time': 'Machine time',
  'stage-time': 'Time of a stage',
  time: 'Time',
  machine: 'Machine',
  'machine-flag': 'Machine flag',
  'machine-name': 'Machine for a time column',
  'time-unit': 'Unit of the time',
  setup: 'Setup, added',
  family: 'Family',
  product: 'Product',
  quantity: 'Quantity',
  order: 'Order',
  step: 'Step',
  after: 'Predecessors',
  before: 'Successors',
  wait: 'Wait before',
  'wait-after': 'Wait after',
  tool: 'Tool',
  'pin-machine': 'Pinned machine',
  'pin-start': 'Pinned start',
  'pin-period': 'Pinned period',
  delivered: 'Delivered',
  status: 'Status',
  'actual-machine': 'Actual machine',
  'actual-start': 'Actual start',
  'actual-end': 'Actual end',
  'quantity-done': 'Quantity done',
  'quantity-left': 'Quantity left',
  'share-done': 'Share done',
  'time-left': 'Time left',
  group: 'Work centre',
  count: 'Count',
  speed: 'Speed',
  uptime: 'Uptime',
  agv: 'Served by the AGV',
  'time-factor': 'Time factor',
  available: 'Available from',
  'initial-family': 'Initial family',
  day: 'Day',
  from: 'From',
  to: 'To',
  hours: 'From and to',
  weekday: 'Weekday',
  'shift-names': 'Names of shifts',
  holiday: 'Holiday',
  'to-family': 'Matrix column',
  change: 'Overtime or closure',
  extra: 'Not read',
}

/** The planner's own columns of the jobs are carried into the plan and the exports. */
export function roleName(kind: SheetKind, role: Role): string {
  return kind === 'jobs' && role === 'extra' ? 'Carried along' : ROLE_NAMES[role]
}

export const UNIT_NAMES: Record<Unit, string> = {
  minutes: 'minutes',
  hours: 'hours',
  seconds: 'seconds',
  days: 'days',
  'minutes-seconds': 'min:sec',
  'pieces-per-hour': 'pieces an hour',
  'pieces-per-minute': 'pieces a minute',
  'pieces-per-second': 'pieces a second',
  periods: 'period number',
  date: 'dates',
  factor: 'factor',
  percent: 'percent',
}

export const PER_NAMES: Record<Per, string> = {
  lot: 'per job',
  piece: 'per piece',
  hundred: 'per 100 pieces',
  thousand: 'per 1,000 pieces',
}

export const DECIMAL_NAMES: Record<Decimal, string> = { point: '1,234.5', comma: '1.234,5' }

export const ENCODING_NAMES: Record<Encoding, string> = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1257': 'Baltic',
  macintosh: 'Mac Roman',
  shift_jis: 'Japanese',
  gbk: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  'euc-kr': 'Korean',
}

export const SETTING_NAMES: Record<Setting, string> = {
  periodLength: 'the period length',
  loadMax: "the AGV's capacity",
  start: "the plan's start",
  machines: 'the number of machines',
  horizon: 'the horizon',
  name: "the plan's name",
  unit: 'the unit of time',
  now: 'the time of the replan',
  zeroIsTime: 'the meaning of 0',
  plainFamilies: 'whether families may have no changeovers',
}
