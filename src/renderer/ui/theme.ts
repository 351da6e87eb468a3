import { computed, ref } from 'vue'
import type { Theme } from '@shared/project/preferences'
import { fontArrivals } from './fonts'

/** The design tokens that a canvas needs, as plain colours. */
export interface Palette {
  font: string
  surface: string
  surfaceMuted: string
  border: string
  borderStrong: string
  text: string
  textMuted: string
  accent: string
  success: string
  warning: string
  danger: string
  series: string[]
}

const scheme = ref<'light' | 'dark'>('light')

/** Changes with the theme and the font, so whatever reads it in an effect is drawn again. */
export const palette = computed((): Palette => {
  void [scheme.value, fontArrivals.value]
  const style = getComputedStyle(document.documentElement)
  const token = (name: string): string => style.getPropertyValue(`--${name}`).trim()
  return {
    font: token('font'),
    surface: token('surface'),
    surfaceMuted: token('surface-muted'),
    border: token('border'),
    borderStrong: token('border-strong'),
    text: token('text'),
    textMuted: token('text-muted'),
    accent: token('accent'),
    success: token('success'),
    warning: token('warning'),
    danger: token('danger'),
    series: Array.from({ length: 8 }, (_, index) => token(`series-${index + 1}`)),
  }
})

/** Shows a theme until the returned function is called; `system` follows the computer's. */
export function applyTheme(theme: Theme): () => void {
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)')
  const apply = (): void => {
    scheme.value = theme !== 'system' ? theme : systemIsDark.matches ? 'dark' : 'light'
    document.documentElement.dataset.theme = scheme.value
  }
  apply()
  systemIsDark.addEventListener('change', apply)
  return () => systemIsDark.removeEventListener('change', apply)
}
