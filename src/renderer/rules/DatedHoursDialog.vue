<script setup lang="ts">
import { reactive, ref } from 'vue'
import { createClock } from '@shared/model/calendar'
import { InputError } from '@shared/model/input-error'
import { dayOf, formatWallClock, MINUTES_PER_DAY, parseWallClock } from '@shared/model/wall-clock'
import { setDatedHours, type DatedChange } from '@shared/project/hours-edits'
import { nextRest } from '@shared/what-if/overtime'
import { useProjectStore } from '../stores'
import { useDataEdits } from '../stores/data-edits'
import { CheckField, DateField, EditDialog } from '../ui'
import { DATED_NOUNS } from './week'

const { kind, dated, others } = defineProps<{
  kind: DatedChange['kind']
  dated?: DatedChange
  others: DatedChange[]
}>()
const project = useProjectStore()
const { stated, apply } = useDataEdits()

const { machines, calendar, now = 0 } = stated.value
const title = `${dated ? 'Edit' : 'Add'} ${DATED_NOUNS[kind]}`
const tomorrow = (dayOf(createClock(calendar!).start + now) + 1) * MINUTES_PER_DAY
const suggested = (kind === 'overtime' && nextRest(project.instance!)) || {
  from: tomorrow,
  to: tomorrow + MINUTES_PER_DAY,
}
const span = reactive(
  dated ? { from: parseWallClock(dated.from)!, to: parseWallClock(dated.to)! } : suggested,
)
const isForAll = ref(!dated?.machines)
const isChosen = ref(machines.map(({ id }) => !!dated?.machines?.includes(id)))

function save(): void {
  const chosen = machines.filter((_, place) => isChosen.value[place]).map(({ id }) => id)
  if (!isForAll.value && chosen.length === 0) throw new InputError('Choose at least one machine.')
  const typed = {
    kind,
    from: formatWallClock(span.from),
    to: formatWallClock(span.to),
    machines: isForAll.value ? undefined : chosen,
  }
  apply(title, (data) => setDatedHours(data, [...others, typed]))
}
</script>

<template>
  <EditDialog
    :title
    :description="
      kind === 'overtime'
        ? 'The machines work these hours too, even on a holiday.'
        : 'The machines do no work, and a job pauses until they do.'
    "
    :apply="save"
  >
    <div class="field-grid">
      <DateField v-model="span.from" label="From" />
      <DateField v-model="span.to" label="To" edge="end" />
    </div>
    <CheckField v-if="machines.length > 1" v-model="isForAll" label="All machines" />
    <fieldset v-if="!isForAll" class="field-grid" style="--columns: 3" aria-label="Machines">
      <CheckField v-for="({ id }, place) in machines" :key="id" v-model="isChosen[place]" :label="id" />
    </fieldset>
  </EditDialog>
</template>
