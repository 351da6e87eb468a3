import type { Bridge } from '@shared/host/bridge'
import type { Host } from '@shared/host/host'
import { createBrowserHost } from './browser-host'
import { createDesktopHost } from './desktop-host'

declare global {
  interface Window {
    loadmax?: Bridge
  }
}

export const host: Host = window.loadmax ? createDesktopHost(window.loadmax) : createBrowserHost()
