export const SHEET_KINDS = [
  'jobs',
  'details',
  'routing',
  'sequence',
  'links',
  'machines',
  'tools',
  'settings',
  'hours',
  'holidays',
  'overtime',
  'closures',
  'downtime',
  'breaks',
  'changeovers',
  'pins',
  'ignore',
] as const
export type SheetKind = (typeof SHEET_KINDS)[number]

export const FACTOR_ROLES = ['cavities', 'scrap', 'passes', 'efficiency'] as const
const TIME_ROLES = [
  'machine-time',
  'stage-time',
  'time',
  'machine',
  'other-machine',
  'barred-machine',
  'machine-flag',
  'machine-name',
  'time-unit',
  'setup',
  ...FACTOR_ROLES,
] as const
const STEP_ROLES = ['step', 'after', 'before', 'wait', 'wait-after', 'tool'] as const
const PIN_ROLES = ['pin-machine', 'pin-start', 'pin-period'] as const
const DATED_ROLES = ['machine', 'day', 'from', 'to', 'hours', 'change'] as const
export const PROGRESS_ROLES = [
  'status',
  'actual-machine',
  'actual-start',
  'actual-end',
  'quantity-done',
  'quantity-left',
  'share-done',
  'time-left',
] as const

/** What a column can be on each kind of sheet. It can always be `extra`: the planner's own, which no rule reads. */
export const ROLES_OF = {
  jobs: [
    'id',
    'weight',
    'priority',
    'release',
    'release-time',
    'due',
    'due-time',
    ...TIME_ROLES,
    'family',
    'product',
    'quantity',
    'order',
    ...STEP_ROLES,
    ...PIN_ROLES,
    'delivered',
    ...PROGRESS_ROLES,
  ],
  details: ['id', 'weight', 'priority', 'release', 'due', 'quantity'],
  routing: ['product', 'id', ...TIME_ROLES, 'family', ...STEP_ROLES],
  sequence: ['id', 'machine-name'],
  links: ['id', 'after', 'wait'],
  machines: [
    'machine',
    'group',
    'count',
    'speed',
    'time-factor',
    'uptime',
    'setup',
    'available',
    'initial-family',
    'agv',
    'day',
    'from',
    'to',
    'hours',
    'weekday',
    'shift-names',
  ],
  tools: ['tool', 'count', 'cavities'],
  settings: [],
  hours: [...DATED_ROLES, 'weekday', 'holiday', 'machine-flag'],
  holidays: ['holiday', 'to'],
  overtime: DATED_ROLES,
  closures: DATED_ROLES,
  downtime: ['machine', 'from', 'to', 'time', 'day'],
  breaks: ['machine', 'from', 'to', 'time', 'day'],
  changeovers: ['from', 'to', 'time', 'machine', 'to-family'],
  pins: ['id', 'step', ...PIN_ROLES],
  ignore: [],
} as const satisfies Record<SheetKind, readonly string[]>

export type Role = (typeof ROLES_OF)[SheetKind][number] | 'extra'
export const ROLES: Role[] = [...new Set(Object.values(ROLES_OF).flat()), 'extra']

/** What several rows with one id are: machines to choose from, steps, copies of one row, or jobs of their own. */
export const REPEATS = ['alternatives', 'steps', 'copies', 'jobs'] as const
export type Repeats = (typeof REPEATS)[number]

/** What a word in a column of statuses can mean. A cancelled job is left out. */
export const STATUSES = ['waiting', 'running', 'finished', 'cancelled'] as const
export type Status = (typeof STATUSES)[number]

/** The units that count pieces in a time, with that time in minutes. */
export const RATES: Partial<Record<Unit, number>> = {
  'pieces-per-hour': 60,
  'pieces-per-minute': 1,
  'pieces-per-second': 1 / 60,
}
const RATE_UNITS = ['pieces-per-hour', 'pieces-per-minute', 'pieces-per-second'] as const

/** What a bare number can mean, by what its column measures. */
export const UNITS_OF = {
  duration: ['minutes', 'hours', 'seconds', 'days', 'minutes-seconds', ...RATE_UNITS],
  moment: ['minutes', 'hours', 'seconds', 'days', 'periods', 'date'],
  speed: ['factor', 'percent', ...RATE_UNITS],
} as const
export type Unit = (typeof UNITS_OF)[keyof typeof UNITS_OF][number]
export const UNITS: Unit[] = [...new Set(Object.values(UNITS_OF).flat())]

/** What a time is for: the whole job, or so many pieces of its quantity. */
export const PERS = ['lot', 'piece', 'hundred', 'thousand'] as const
export type Per = (typeof PERS)[number]

export const DECIMALS = ['point', 'comma'] as const
export type Decimal = (typeof DECIMALS)[number]

export const DATE_ORDERS = ['dmy', 'mdy'] as const
export type DateOrder = (typeof DATE_ORDERS)[number]

/** The code pages on offer for text that is not Unicode. */
export const ENCODINGS = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1257',
  'macintosh',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
] as const
export type Encoding = (typeof ENCODINGS)[number]

/** What a column's values are, where they have a unit. */
export function measureOf(kind: SheetKind, role: Role | undefined): keyof typeof UNITS_OF | undefined {
  switch (role) {
    case 'time':
    case 'machine-time':
    case 'stage-time':
    case 'setup':
    case 'wait':
    case 'wait-after':
    case 'time-left':
    case 'to-family':
      return 'duration'
    case 'release':
    case 'due':
    case 'available':
    case 'pin-start':
    case 'actual-start':
    case 'actual-end':
      return 'moment'
    case 'speed':
      return 'speed'
    case 'from':
    case 'to':
      return kind === 'downtime' || kind === 'breaks' ? 'moment' : undefined
    default:
      return undefined
  }
}

/** Whether a sheet may have several columns in this role. */
export function isRepeatable(kind: SheetKind, role: Role): boolean {
  if (kind === 'hours' && ['from', 'to', 'hours'].includes(role)) return true
  if (role === 'tool' || role === 'setup' || role === 'after') return kind === 'jobs' || kind === 'routing'
  return [
    'extra',
    'machine-time',
    'stage-time',
    'other-machine',
    'machine-flag',
    'machine-name',
    'time-unit',
    'to-family',
    'weekday',
  ].includes(role)
}
