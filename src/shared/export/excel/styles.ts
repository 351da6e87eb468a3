import type { Style } from './sheet'
import { escaped, MAIN, Numbering, XML } from './texts'

const FIRST_OWN_FORMAT = 164
const BUILT_IN_FORMATS: Record<string, number | undefined> = { General: 0, '0': 1, '#,##0.00': 4, '@': 49 }
const PLAIN = '<xf numFmtId="0" fontId="0" fillId="0" borderId="0"'

/** Collects the styles that the cells use. */
export class Styles {
  private readonly known = new WeakMap<Style, number>()
  private readonly formats = new Numbering()
  private readonly fonts = new Numbering(fontOf({}))
  // Excel reserves the first two.
  private readonly fills = new Numbering(fillOf({}), '<fill><patternFill patternType="gray125"/></fill>')
  private readonly borders = new Numbering(borderOf({}))
  private readonly styles = new Numbering(`${PLAIN} xfId="0"/>`)

  placeOf(style: Style): number {
    if (!this.known.has(style)) this.known.set(style, this.styles.placeOf(this.describe(style)))
    return this.known.get(style)!
  }

  toXml(): string {
    const formats = this.formats.all.map(
      (format, place) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + place}" formatCode="${escaped(format)}"/>`,
    )
    const lists = {
      numFmts: formats,
      fonts: this.fonts.all,
      fills: this.fills.all,
      borders: this.borders.all,
      cellStyleXfs: [`${PLAIN}/>`],
      cellXfs: this.styles.all,
      cellStyles: ['<cellStyle name="Normal" xfId="0" builtinId="0"/>'],
    }
    const elements = Object.entries(lists)
      .filter(([, items]) => items.length > 0)
      .map(([tag, items]) => `<${tag} count="${items.length}">${items.join('')}</${tag}>`)
    return `${XML}<styleSheet ${MAIN}>${elements.join('')}</styleSheet>`
  }

  private describe(style: Style): string {
    const { format = 'General', align = 'general', indent = 0, wraps = false } = style
    const ids = [
      `numFmtId="${BUILT_IN_FORMATS[format] ?? FIRST_OWN_FORMAT + this.formats.placeOf(format)}"`,
      `fontId="${this.fonts.placeOf(fontOf(style))}"`,
      `fillId="${this.fills.placeOf(fillOf(style))}"`,
      `borderId="${this.borders.placeOf(borderOf(style))}"`,
    ]
    const applied = ['NumberFormat', 'Font', 'Fill', 'Border', 'Alignment'].map((part) => `apply${part}="1"`)
    const alignment = `<alignment horizontal="${align}" vertical="top" wrapText="${Number(wraps)}" indent="${indent}"/>`
    return `<xf ${ids.join(' ')} xfId="0" ${applied.join(' ')}>${alignment}</xf>`
  }
}

function fontOf({ bold, size = 11, colour = '000000' }: Style): string {
  return `<font>${bold ? '<b/>' : ''}<sz val="${size}"/><color rgb="FF${colour}"/><name val="Calibri"/><family val="2"/></font>`
}

function fillOf({ fill }: Style): string {
  return fill
    ? `<fill><patternFill patternType="solid"><fgColor rgb="FF${fill}"/></patternFill></fill>`
    : '<fill><patternFill patternType="none"/></fill>'
}

function borderOf({ lineAbove, lineBelow }: Style): string {
  const line = (side: string, colour?: string): string =>
    colour ? `<${side} style="thin"><color rgb="FF${colour}"/></${side}>` : `<${side}/>`
  return `<border><left/><right/>${line('top', lineAbove)}${line('bottom', lineBelow)}<diagonal/></border>`
}
