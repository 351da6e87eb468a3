import rules from '@fontsource-variable/inter/wght.css?inline'

/** The rules of the app's font with its files written into them, since a page to print may load nothing. */
export async function fontFaces(): Promise<string> {
  const parts = rules.split(/(?<=url\()([^)]+)/)
  return (await Promise.all(parts.map((part, at) => (at % 2 === 1 ? dataUrlOf(part) : part)))).join('')
}

async function dataUrlOf(url: string): Promise<string> {
  const reader = new FileReader()
  reader.readAsDataURL(await (await fetch(url.replace(/^["']|["']$/g, ''))).blob())
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(reader.result as string)
    reader.onerror = () => reject(reader.error)
  })
}
