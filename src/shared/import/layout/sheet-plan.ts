import type { Sheet } from '../files/sheet'
import type { SheetMapping } from '../mapping/mapping'
import type { SheetKind } from '../mapping/roles'
import type { HeaderPlace } from './header-row'

/** What a sheet is taken to hold. */
export interface SheetPlan {
  sheet: Sheet
  kind: SheetKind
  mapping?: SheetMapping
  /** Where the header is, if its words do not tell. */
  place?: HeaderPlace
}
