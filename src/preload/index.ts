import { contextBridge, ipcRenderer } from 'electron'
import { CHANNELS, LOCALE_ARGUMENT, type Bridge } from '@shared/host/bridge'

function listed(channels: readonly string[], channel: string): string {
  if (!channels.includes(channel)) throw new Error(`There is no channel "${channel}".`)
  return channel
}

const bridge: Bridge = {
  locale: process.argv.find((each) => each.startsWith(LOCALE_ARGUMENT))?.slice(LOCALE_ARGUMENT.length) ?? '',
  call: (channel, message) => ipcRenderer.invoke(listed(CHANNELS.calls, channel), message),
  on(channel, listener) {
    ipcRenderer.on(listed(CHANNELS.events, channel), (_event, message) => listener(message))
  },
}

contextBridge.exposeInMainWorld('loadmax', bridge)
