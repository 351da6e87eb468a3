/** HTML or SVG that is safe to show. Only `html` makes it, so a user's text cannot pass for it. */
class Markup {
  constructor(readonly source: string) {}
}
export type { Markup }

type Part = Markup | string | number | false | undefined | Part[]

/** A template tag that escapes every text put into it. */
export function html(literals: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(
    literals.reduce((source, literal, index) => source + sourceOf(parts[index - 1]) + literal),
  )
}

function sourceOf(part: Part): string {
  if (part instanceof Markup) return part.source
  if (Array.isArray(part)) return part.map(sourceOf).join('')
  if (part === false || part === undefined) return ''
  // A hundredth of a pixel is fine enough for print.
  if (typeof part === 'number') return String(Math.round(part * 100) / 100)
  return part.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

/** For the project's own CSS, whose quotes must stay as they are. */
export function styleElement(css: string): Markup {
  return new Markup(`<style>${css.replaceAll('<', '\\3c ')}</style>`)
}
