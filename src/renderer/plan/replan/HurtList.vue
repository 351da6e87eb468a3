<script setup lang="ts">
import { computed } from 'vue'
import type { Proposal } from '@shared/desk/proposal'
import { formatCount, formatDuration, formatOwnValue } from '@shared/model/format'
import type { Instance, Job } from '@shared/model/instance'
import { lateNoun } from '@shared/model/measure-words'
import { chosenColumns } from '@shared/model/own-columns'
import { useProjectStore } from '../../stores'

const MOST_ROWS = 200

/** Who pays for a proposal. */
const { instance, proposal } = defineProps<{ instance: Instance; proposal: Proposal }>()
const project = useProjectStore()

const noun = computed(() => lateNoun(instance))
const header = computed((): string | undefined => chosenColumns(instance, project.display.columns)[0])
const ownValue = ({ extra }: Job): string => (header.value ? formatOwnValue(extra?.[header.value]) : '')
const lateness = (delay: number): string => (delay > 0 ? `${formatDuration(delay)} late` : 'On time')
const moves = computed(() =>
  proposal.moved === 0
    ? 'The other jobs keep their machines and their order.'
    : `It moves ${formatCount(proposal.moved, 'job')} of the plan.`,
)
</script>

<template>
  <p v-if="proposal.hurt.length === 0">No other {{ noun }} becomes late, or later than it is.</p>
  <table v-else class="table small">
    <caption>
      It hurts
      {{
        formatCount(proposal.hurt.length, noun)
      }}:
    </caption>
    <thead>
      <tr>
        <th scope="col">{{ noun === 'order' ? 'Order' : 'Job' }}</th>
        <th scope="col">Is</th>
        <th scope="col">Would be</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ order, job, delayBefore, delay } in proposal.hurt.slice(0, MOST_ROWS)" :key="job.id">
        <th scope="row">
          {{ order }} <span class="muted">{{ ownValue(job) }}</span>
        </th>
        <td>{{ lateness(delayBefore) }}</td>
        <td>{{ lateness(delay) }}</td>
      </tr>
    </tbody>
  </table>
  <p class="muted small">{{ moves }}</p>
</template>

<style scoped>
caption {
  font-size: var(--text-normal);
  text-align: left;
}

.table :is(th, td) {
  padding: 3px var(--space-2) 3px 0;
}

td {
  white-space: nowrap;
}

th span {
  font-weight: 400;
}
</style>
