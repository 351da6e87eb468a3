<script setup lang="ts">
import { computed, ref, useId } from 'vue'
import type { Disagreement } from '@shared/desk/list-progress'
import { describeProgress } from '@shared/desk/progress-words'
import { formatCount } from '@shared/model/format'
import type { Instance } from '@shared/model/instance'
import { timeWords } from '@shared/model/time-words'
import { UiButton } from '../../ui'

const PAGE = 30

const { instance, disagreements } = defineProps<{ instance: Instance; disagreements: Disagreement[] }>()
/** The jobs on which the plan is believed. */
const doubted = defineModel<ReadonlySet<string>>({ required: true })
const shown = ref(PAGE)
const group = useId()

const rows = computed(() => {
  const words = timeWords(instance)
  return disagreements.slice(0, shown.value).map(({ job, list, plan }) => ({
    job,
    list:
      list === 'gone'
        ? 'not listed: take it out'
        : list
          ? describeProgress(words, list)
          : 'still open: plan it again',
    plan: describeProgress(words, plan),
  }))
})

function believe(job: string, side: 'list' | 'plan'): void {
  const others = [...doubted.value].filter((id) => id !== job)
  doubted.value = new Set(side === 'plan' ? [...others, job] : others)
}
</script>

<template>
  <table class="table small">
    <caption>
      The list and the plan disagree on
      {{
        formatCount(disagreements.length, 'job')
      }}. Which is right?
    </caption>
    <thead>
      <tr>
        <th scope="col">Job</th>
        <th scope="col">The list (proposed)</th>
        <th scope="col">The plan</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="row in rows" :key="row.job">
        <th scope="row">{{ row.job }}</th>
        <td v-for="side in ['list', 'plan'] as const" :key="side">
          <label class="row">
            <input
              type="radio"
              :name="`${group} ${row.job}`"
              :checked="doubted.has(row.job) === (side === 'plan')"
              @change="believe(row.job, side)"
            />
            <span class="visually-hidden">{{ row.job }} by the {{ side }}:</span>
            {{ row[side] }}
          </label>
        </td>
      </tr>
    </tbody>
  </table>
  <UiButton v-if="disagreements.length > shown" @click="shown += PAGE">Show more</UiButton>
</template>

<style scoped>
caption {
  font-size: var(--text-normal);
  font-weight: 600;
  text-align: left;
}

.table :is(th, td) {
  padding-inline: 0 var(--space-3);
}

input {
  flex: none;
}
</style>
