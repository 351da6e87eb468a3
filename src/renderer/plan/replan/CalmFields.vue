<script setup lang="ts">
import { NumberField } from '../../ui'
import ToleranceField from './ToleranceField.vue'

const frozenHours = defineModel<number | undefined>('frozenHours', { required: true })
</script>

<template>
  <ToleranceField hint="Extra cost allowed for moving fewer jobs." />
  <NumberField
    v-model="frozenHours"
    label="Freeze the next"
    unit="h"
    optional
    :min="0"
    hint="Jobs that start by then stay as they are."
  />
</template>
