import { exportResult } from '@shared/export/export-result'
import { serveFile } from './file-worker'

serveFile(exportResult)
