import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { serveFolder, type Served, type ServeFile } from '../node/interface-files'

const LOOPBACK = '127.0.0.1'

export interface InterfaceServer {
  url: string
  close(): void
}

/** Serves a folder's files to this computer alone. Port 0 takes any free one. */
export async function serveInterface(folder: string, port: number): Promise<InterfaceServer> {
  const serveFile = await serveFolder(folder)
  const server: Server = createServer(async (request, response) => {
    const { status, headers, body } = await answer(request, serveFile)
    response.writeHead(status, headers).end(body)
  })
  await once(server.listen(port, LOOPBACK), 'listening')
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  }
}

async function answer(
  { method, url = '/', headers }: IncomingMessage,
  serveFile: ServeFile,
): Promise<Served> {
  // A web page can point its own name at this computer, but then the request carries that name.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? '')) {
    return { status: 403, headers: {}, body: 'Forbidden' }
  }
  if (method !== 'GET' && method !== 'HEAD') {
    return { status: 405, headers: { Allow: 'GET, HEAD' }, body: 'Method not allowed' }
  }
  return serveFile(url.split('?')[0])
}
