// Installs the locked dependencies, unless they are all there. It must run with none of them.
import { spawnSync } from 'node:child_process'
import { missingPackages, nodeProblem, readJson, thisSystem } from './requirements.js'

// When npm installs Loadmax itself from a git URL, its own --global would reach this install too.
const INSTALL =
  'npm ci --include=dev --include=optional --ignore-scripts --global=false --location=project --loglevel=error'

/** Gives what went wrong, in one line, or null. */
function install() {
  const missing = () => missingPackages('.', thisSystem())
  if (missing().length === 0) return null
  console.error('Installing the dependencies…')
  const { status } = spawnSync(INSTALL, { shell: true, stdio: ['ignore', 2, 2] })
  if (status !== 0) return 'The dependencies could not be installed.'
  const [skipped] = missing()
  return skipped ? `npm could not install ${skipped}. Check the connection and try again.` : null
}

const problem = nodeProblem(process.versions.node, readJson('package.json').engines.node) || install()
if (problem) {
  console.error(problem)
  process.exitCode = 1
}
