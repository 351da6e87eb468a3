<script setup lang="ts">
import type { Question } from '@shared/import/findings'
import type { Preview } from '@shared/import/preview/preview'
import { LIMITS } from '@shared/model/limits'
import { formatWallClock, parseWallClock, type WallClock } from '@shared/model/wall-clock'
import { DateField, NumberField } from '../ui'
import { useImportStore } from './import-store'
import { useCorrections } from './use-corrections'

/** A value that a question may ask for. It stands in that question, and afterwards beside the sheets. */
defineProps<{ option: NonNullable<Question['asks']>; values: Preview['values'] }>()
const store = useImportStore()
const { setMapping } = useCorrections()

const read = (text: string | number | undefined): WallClock | undefined =>
  typeof text === 'string' ? (parseWallClock(text) ?? undefined) : undefined
const write = (time: WallClock | undefined): string | undefined =>
  time === undefined ? undefined : formatWallClock(time)
</script>

<template>
  <NumberField
    v-if="option === 'machines'"
    label="Identical machines"
    integer
    optional
    :min="1"
    :max="LIMITS.machines"
    :model-value="values.machines"
    @update:model-value="setMapping({ machines: $event })"
  />
  <NumberField
    v-else-if="option === 'periodLength'"
    label="Period length"
    unit="min"
    optional
    placeholder="No AGV"
    :min="0.01"
    :disabled="store.given.periodLength !== undefined"
    :model-value="values.periodLength"
    @update:model-value="setMapping({ periodLength: $event })"
  />
  <DateField
    v-else-if="option === 'start'"
    label="Plan start"
    :model-value="read(values.start)"
    @update:model-value="store.change({ start: write($event) })"
  />
  <DateField
    v-else-if="values.start"
    label="Progress as of"
    optional
    :near="read(values.start)"
    :disabled="store.given.now !== undefined"
    :model-value="read(store.options.now)"
    @update:model-value="store.change({ now: write($event) })"
  />
  <NumberField
    v-else
    label="Progress as of"
    unit="min"
    optional
    :min="0"
    :disabled="store.given.now !== undefined"
    :model-value="typeof store.options.now === 'number' ? store.options.now : undefined"
    @update:model-value="store.change({ now: $event })"
  />
</template>
