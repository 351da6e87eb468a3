const FALLBACK = 'en'

/** A system may name its regional format as `de_CH.UTF-8`, `en-US@posix` or `C`, and `Intl` throws on each. */
export function usableLocale(systemName: string): string {
  const [language, ...rest] = systemName.replace(/[.@].*/, '').split(/[-_]/)
  // Windows may end the name with a sort order, as in `de-DE_phoneb`.
  const tag = [language, ...rest.filter((part) => /^([a-z]{2}|[a-z]{4}|\d{3})$/i.test(part))].join('-')
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag)[0] ?? FALLBACK
  } catch {
    return FALLBACK
  }
}
