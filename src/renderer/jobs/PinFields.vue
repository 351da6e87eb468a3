<script setup lang="ts">
import { computed } from 'vue'
import type { Pin } from '@shared/model/instance'
import { useDataEdits } from '../stores/data-edits'
import { MomentField, SelectField } from '../ui'

const pin = defineModel<Pin | undefined>({ required: true })
const { stated, dates } = useDataEdits()

const machines = computed(() => [
  { value: undefined, label: 'Not pinned' },
  ...stated.value.machines.map(({ id }) => ({ value: id, label: id })),
])
</script>

<template>
  <SelectField
    label="Pinned machine"
    :options="machines"
    :model-value="pin?.machine"
    @update:model-value="(machine) => (pin = machine === undefined ? undefined : { ...pin, machine })"
  />
  <!-- A new start drops the pin's period, which belonged to the old one. -->
  <MomentField
    label="Pinned start"
    optional
    :calendar="dates"
    :disabled="!pin"
    :model-value="pin?.start"
    @update:model-value="(start) => (pin = pin && { machine: pin.machine, start })"
  />
</template>
