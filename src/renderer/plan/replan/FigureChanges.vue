<script setup lang="ts">
import { computed } from 'vue'
import type { Instance } from '@shared/model/instance'
import { measurePlan, valueOf } from '@shared/model/measures'
import type { Plan } from '@shared/model/plan'
import { quantityOf } from '../../solve/quantity'
import { canVary, PLANNERS_FIGURES } from '../../solve/shown-measures'
import { useProjectStore } from '../../stores'

/** What another plan would do to the planner's figures, and to the one that is planned for. */
const { instance, before, after } = defineProps<{ instance: Instance; before: Plan; after: Plan }>()
const project = useProjectStore()

const rows = computed(() => {
  const measures = [before, after].map((plan) => measurePlan(instance, plan))
  const names = [...new Set([...PLANNERS_FIGURES, project.aim.first])]
  return names
    .filter((name) => canVary(name, instance))
    .map((name) => {
      const { label, format } = quantityOf(name, instance)
      const [is, wouldBe] = measures.map((each) => format(valueOf(name, each)))
      return { label, is, wouldBe }
    })
})
</script>

<template>
  <table class="table small">
    <thead>
      <tr>
        <th scope="col">The plan</th>
        <th scope="col">Is</th>
        <th scope="col">Would be</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ label, is, wouldBe } in rows" :key="label">
        <th scope="row">{{ label }}</th>
        <td>{{ is }}</td>
        <td>{{ wouldBe === is ? 'The same' : wouldBe }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.table :is(th, td) {
  padding: 3px var(--space-2) 3px 0;
}
</style>
