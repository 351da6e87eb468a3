import { app, protocol, type Session } from 'electron'
import type { Served } from '../node/interface-files'
import type { Log } from './log'

const SCHEME = 'loadmax'
export const PAGE_URL = `${SCHEME}://app/`
const OWN_URLS = [PAGE_URL, `blob:${PAGE_URL}`, 'data:', 'devtools:']

/** Must run before the app is ready. */
export function hardenApp(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
  // Chromium's own traffic, such as the search for a proxy, does not pass a session's filter.
  app.commandLine.appendSwitch('no-proxy-server')
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND')

  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault())
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp')
  })
}

/** Lets a session load what `serve` gives under `PAGE_URL`, and nothing from the network or the disk. */
export function confineSession(
  session: Session,
  serve: (urlPath: string) => Promise<Served>,
  log: Log,
): void {
  session.protocol.handle(SCHEME, async ({ url }) => {
    const { body, ...init } = await serve(new URL(url).pathname)
    return new Response(body, init)
  })
  session.webRequest.onBeforeRequest(({ url }, respond) => {
    const cancel = !OWN_URLS.some((own) => url.startsWith(own))
    if (cancel) log.write(`Blocked a request for ${url.slice(0, 200)}`)
    respond({ cancel })
  })
  session.setPermissionRequestHandler((_contents, _permission, grant) => grant(false))
  session.setPermissionCheckHandler(() => false)
  session.on('will-download', (event) => event.preventDefault())
  // Spellcheck would download its dictionaries.
  session.setSpellCheckerEnabled(false)
  session.setSpellCheckerLanguages([])
}
