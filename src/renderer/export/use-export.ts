import { isAfterHorizon } from '@shared/desk/schedule'
import type { ExportFormat } from '@shared/export/export-result'
import type { ExportedResult } from '@shared/export/handout'
import { planToHtml } from '@shared/export/page'
import type { FileRef } from '@shared/host/host'
import { InputError } from '@shared/model/input-error'
import type { Instance } from '@shared/model/instance'
import { boundMeets } from '@shared/model/result'
import { host } from '../host'
import { useProjectStore, useRunStore } from '../stores'
import { fileFrom } from './file-worker'
import { saveWithNotice, systemLocale } from './save-file'

export type ExportKind = ExportFormat | 'pdf'

/** Saves the project's current plan where the user chooses, for the Export menu and the menu bar. */
export function useExport(): { exportPlan(kind: ExportKind): Promise<void> } {
  const project = useProjectStore()
  const run = useRunStore()

  function currentPlan(): { instance: Instance; result: ExportedResult } {
    const { instance, plan, evaluation, lowerBound, currentRun } = project
    if (!instance || !plan || !evaluation) throw new InputError('There is no plan yet. Solve first.')
    if (evaluation.faults.length > 0)
      throw new InputError('The plan no longer fits the data. Solve again first.')

    // Without any run, the plan is that of an applied what-if.
    const {
      method = 'memetic',
      seed = run.settings.seed,
      seconds = 0,
    } = (currentRun ?? project.runs.at(-1))?.result ?? {}
    const result: ExportedResult = {
      format: 'loadmax-result',
      version: 1,
      method,
      seed,
      adjusted: currentRun?.revision !== project.revision || undefined,
      status: boundMeets(evaluation.cost, lowerBound) ? 'optimal' : 'feasible',
      totalWeightedTardiness: evaluation.cost,
      lowerBound,
      seconds,
      plan: plan.map((row) => ({ ...row, afterHorizon: isAfterHorizon(instance, row.period) || undefined })),
    }
    return { instance: { ...instance, name: instance.name ?? project.name }, result }
  }

  async function save(kind: ExportKind): Promise<FileRef | null> {
    const { instance, result } = currentPlan()
    const suggestedName = `${project.name} plan.${kind}`
    if (kind === 'pdf') return host.savePdf(suggestedName, planToHtml(instance, result))
    const worker = new Worker(new URL('./export-worker.ts', import.meta.url), { type: 'module' })
    return host.saveFile({
      kind,
      suggestedName,
      bytes: await fileFrom(worker, kind, instance, result, systemLocale()),
    })
  }

  return {
    async exportPlan(kind) {
      await saveWithNotice('the plan', () => save(kind))
    },
  }
}
