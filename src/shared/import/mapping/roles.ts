export const SHEET_KINDS = [
  'jobs',
  'routing',
  'machines',
  'settings',
  'hours',
  'holidays',
  'downtime',
  'changeovers',
  'pins',
  'ignore',
] as const
export type SheetKind = (typeof SHEET_KINDS)[number]

const TIME_ROLES = ['machine-time', 'time', 'machine', 'machine-flag', 'time-unit', 'setup'] as const
const PIN_ROLES = ['pin-machine', 'pin-start', 'pin-period'] as const

/** What a column can be on each kind of sheet. It can always be `extra`: the planner's own, and not read. */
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
    ...PIN_ROLES,
    'delivered',
  ],
  routing: ['product', 'id', ...TIME_ROLES, 'family'],
  machines: ['machine', 'speed', 'time-factor', 'available', 'initial-family'],
  settings: [],
  hours: ['day', 'from', 'to', 'hours', 'weekday', 'holiday'],
  holidays: ['holiday', 'to'],
  downtime: ['machine', 'from', 'to', 'time', 'day'],
  changeovers: ['from', 'to', 'time', 'machine', 'to-family'],
  pins: ['id', ...PIN_ROLES],
  ignore: [],
} as const satisfies Record<SheetKind, readonly string[]>

export type Role = (typeof ROLES_OF)[SheetKind][number] | 'extra'
export const ROLES: Role[] = [...new Set(Object.values(ROLES_OF).flat()), 'extra']

/** What a bare number can mean, by what its column measures. */
export const UNITS_OF = {
  duration: ['minutes', 'hours', 'seconds', 'days', 'minutes-seconds', 'pieces-per-hour'],
  moment: ['minutes', 'hours', 'seconds', 'days', 'periods', 'date'],
  speed: ['factor', 'percent', 'pieces-per-hour'],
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
    case 'setup':
    case 'to-family':
      return 'duration'
    case 'release':
    case 'due':
    case 'available':
    case 'pin-start':
      return 'moment'
    case 'speed':
      return 'speed'
    case 'from':
    case 'to':
      return kind === 'downtime' ? 'moment' : undefined
    default:
      return undefined
  }
}

/** Whether a sheet may have several columns in this role. */
export function isRepeatable(kind: SheetKind, role: Role): boolean {
  if (kind === 'hours' && ['from', 'to', 'hours'].includes(role)) return true
  return ['extra', 'machine-time', 'machine-flag', 'to-family', 'weekday'].includes(role)
}
