import { InputError } from '../model/input-error'
import type { Product } from './generator'

const PRODUCT = /^(\d+(?:\.\d+)?)(?::(\d+(?:\.\d+)?))?$/

/** Reads `30,45,60,75`, or `30:3,90:1` for three short jobs to each long one. */
export function parseProductMix(text: string): Product[] {
  return text.split(',').map((part) => {
    const match = PRODUCT.exec(part.trim())
    if (!match) {
      throw new InputError(
        `"${part.trim()}" in the product mix is not MINUTES or MINUTES:SHARE, as in 30,45,60 or 30:3,90:1.`,
      )
    }
    return { minutes: Number(match[1]), share: Number(match[2] ?? 1) }
  })
}

export function formatProductMix(products: Product[]): string {
  return products.map(({ minutes, share }) => (share === 1 ? minutes : `${minutes}:${share}`)).join(', ')
}
