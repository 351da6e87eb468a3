import { join } from 'node:path'
import { app, dialog } from 'electron'
import { messageOf } from '@shared/model/input-error'
import { version } from '../../package.json'
import { fileToOpen } from './launch-arguments'
import { createLog } from './log'
import { hardenApp } from './sessions'
import { openWorkplace } from './workplace'

const file = fileToOpen(process.argv, process.cwd(), process.defaultApp === true)

// Chromium reorders the arguments that it hands to the first instance, so the path travels beside them.
if (app.requestSingleInstanceLock({ file })) start()
else app.quit()

function start(): void {
  const log = createLog(join(app.getPath('userData'), 'logs'))
  log.write(
    `Loadmax ${version} on Electron ${process.versions.electron}, ${process.platform} ${process.arch}`,
  )
  process.on('uncaughtException', (error) => log.write(error.stack ?? error.message))
  process.on('unhandledRejection', (reason) => log.write(messageOf(reason)))

  hardenApp()
  const workplace = app.whenReady().then(() => openWorkplace(log))
  workplace.catch((error: unknown) => {
    dialog.showErrorBox('Loadmax cannot start', messageOf(error))
    app.exit(1)
  })

  const show = (path: string | null): void => void workplace.then((place) => place.show(path))
  show(file)
  app.on('second-instance', (_event, _argv, _folder, data) => show((data as { file: string | null }).file))
  // macOS names a double-clicked file in this event, and not in the arguments.
  app.on('open-file', (event, path) => {
    event.preventDefault()
    show(path)
  })
}
