<script setup lang="ts">
import { hasClosedHours } from '@shared/model/calendar'
import { withCalendar } from '@shared/model/clock-time'
import { InputError } from '@shared/model/input-error'
import type { Instance } from '@shared/model/instance'
import { formatWallClock, parseWallClock, type WallClock } from '@shared/model/wall-clock'
import { setStart } from '@shared/project/edits'
import { useDataEdits } from '../stores/data-edits'
import { DateField } from '../ui'

const { stated, attempt } = useDataEdits()

function withoutDates(instance: Instance): Instance {
  if (instance.calendar && hasClosedHours(instance.calendar))
    throw new InputError('Working hours and holidays need a start. Remove them under Rules first.')
  return withCalendar(instance, undefined)
}

function change(start: WallClock | undefined): void {
  attempt("Change the plan's start", (data) =>
    start === undefined ? withoutDates(data) : setStart(data, formatWallClock(start)),
  )
}
</script>

<template>
  <DateField
    label="Plan start"
    optional
    :model-value="stated.calendar && parseWallClock(stated.calendar.start)!"
    @update:model-value="change"
  />
</template>
