import type { Instance } from '@shared/model/instance'
import { mipToLp } from '@shared/solvers/mip/lp-file'
import { serveFile } from '../export/file-worker'

serveFile((instance: Instance) => new TextEncoder().encode(mipToLp(instance)))
