// To prepare a git dependency, npm runs `npm install` in a temporary clone. Under --global that inner install
// inherits the flag and links the clone into the global folder; the outer one then unpacks through the link,
// into a clone that is about to be deleted. This puts back the empty folder that the outer install had made.
import { execSync } from 'node:child_process'
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs'
import { join } from 'node:path'

const { _PACOTE_NO_PREPARE_: preparingClone, npm_config_global: global, npm_package_name: name } = process.env

if (preparingClone && global === 'true') {
  const place = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), name)
  const isLink = lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()
  if (isLink && realpathSync(place) === realpathSync('.')) {
    unlinkSync(place)
    mkdirSync(place)
  }
}
