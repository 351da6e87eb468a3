import { readdir, readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export interface Served {
  status: number
  headers: Record<string, string>
  body: Uint8Array<ArrayBuffer> | string
}

export type ServeFile = (urlPath: string) => Promise<Served>

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
  '.wasm': 'application/wasm',
}

/** A worker takes its policy from here, and the page from its own `<meta>` element. */
const WORKER_POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:; connect-src 'self'"
const PAGE_POLICY = "frame-ancestors 'none'"

export function builtInterfaceFolder(): string {
  return join(fileURLToPath(import.meta.url), '../../renderer')
}

/** Serves the files that the folder holds now. A request is only looked up, and never becomes a path. */
export async function serveFolder(folder: string): Promise<ServeFile> {
  const files = new Map(await filesUnder(folder, '/'))
  return async (urlPath) => {
    const file = files.get(urlPath === '/' ? '/index.html' : urlPath)
    const body = file && (await readFile(file).catch(() => null))
    if (!file || !body) return { status: 404, headers: {}, body: 'Not found' }
    const extension = extname(file)
    const headers = {
      'Content-Type': TYPES[extension] ?? 'application/octet-stream',
      'Content-Security-Policy': extension === '.html' ? PAGE_POLICY : WORKER_POLICY,
      'Cross-Origin-Resource-Policy': 'same-origin',
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'no-cache',
    }
    return { status: 200, headers, body }
  }
}

async function filesUnder(folder: string, urlPath: string): Promise<[string, string][]> {
  const files: [string, string][] = []
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const [url, path] = [urlPath + encodeURI(entry.name), join(folder, entry.name)]
    if (entry.isDirectory()) files.push(...(await filesUnder(path, `${url}/`)))
    else if (entry.isFile()) files.push([url, path])
  }
  return files
}
