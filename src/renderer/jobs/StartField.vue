<script setup lang="ts">
import { withCalendar } from '@shared/model/clock-time'
import { InputError } from '@shared/model/input-error'
import type { Instance } from '@shared/model/instance'
import { formatWallClock } from '@shared/model/wall-clock'
import { setStart } from '@shared/project/edits'
import { useDataEdits } from '../stores/data-edits'
import { ParsedField } from '../ui'
import { readMoment } from '../ui/typed-values'

const { stated, attempt } = useDataEdits()

function withoutDates(instance: Instance): Instance {
  const { shifts, holidays } = instance.calendar ?? {}
  if (shifts || holidays?.length)
    throw new InputError('Working hours and holidays need a start. Remove them under Rules first.')
  return withCalendar(instance, undefined)
}

function change(start: string | undefined): void {
  attempt("Change the plan's start", (data) => (start ? setStart(data, start) : withoutDates(data)))
}
</script>

<template>
  <ParsedField
    label="Plan start"
    placeholder="YYYY-MM-DD hh:mm"
    optional
    :model-value="stated.calendar?.start"
    :format="String"
    :parse="(text) => formatWallClock(readMoment(text, 'start'))"
    @update:model-value="change"
  />
</template>
