<script setup lang="ts">
import { Plus } from '@lucide/vue'

import type { Schedule } from '@shared/desk/schedule'
import type { Instance } from '@shared/model/instance'
import JobFields from '../../jobs/JobFields.vue'
import { useProjectStore } from '../../stores'
import { MomentField, UiButton, UiDialog, UiNotice } from '../../ui'
import { useDeskStore } from '../desk-store'
import { timeWords } from '../time-words'
import BreakdownFields from './BreakdownFields.vue'
import NewsItem from './NewsItem.vue'
import TodaysListField from './TodaysListField.vue'
import { useNews } from './use-news'

const { schedule } = defineProps<{ schedule: Schedule }>()
const emit = defineEmits<{ close: [] }>()
const desk = useDeskStore()

// The present data, which a plan that is out of date was not made for.
const instance: Instance = useProjectStore().instance ?? schedule.instance
const { now, breakdowns, rushOrders, todaysList, preview, setNow, addBreakdown, addRushOrder } = useNews(
  instance,
  schedule,
)
const span = timeWords(instance).span({ start: 0, end: schedule.finish })

function submit(): void {
  if ('problems' in preview.value) return
  void desk.search(preview.value.instance)
  emit('close')
}
</script>

<template>
  <UiDialog
    open
    title="Replan from now"
    description="Jobs that have started stay as they are. The search for the rest starts from the present plan."
    :width="960"
    @update:open="emit('close')"
    @submit="submit"
  >
    <div class="sides">
      <div class="stack news">
        <MomentField
          :model-value="now"
          label="Now"
          :calendar="instance.calendar"
          :hint="`The plan runs from ${span}.`"
          @update:model-value="setNow"
        />
        <NewsItem
          v-for="(_, index) in breakdowns"
          :key="index"
          title="Breakdown"
          @remove="breakdowns.splice(index, 1)"
        >
          <BreakdownFields v-model="breakdowns[index]" :instance :schedule :now />
        </NewsItem>
        <NewsItem
          v-for="(_, index) in rushOrders"
          :key="index"
          title="Rush order"
          @remove="rushOrders.splice(index, 1)"
        >
          <JobFields
            v-model="rushOrders[index]"
            :machines="instance.machines"
            :calendar="instance.calendar"
          />
        </NewsItem>
        <TodaysListField v-model="todaysList" :instance>
          <UiButton :icon="Plus" @click="addBreakdown">Add a breakdown</UiButton>
          <UiButton :icon="Plus" @click="addRushOrder">Add a rush order</UiButton>
        </TodaysListField>
      </div>
      <section class="stack outcome" aria-label="What the replan will do" tabindex="0">
        <h3>What the replan will do</h3>
        <UiNotice
          v-if="'problems' in preview"
          tone="danger"
          title="It cannot start yet"
          :details="preview.problems"
        />
        <ul v-else class="stack" aria-live="polite">
          <li v-for="(note, index) in preview.notes" :key="index">{{ note }}</li>
        </ul>
      </section>
    </div>

    <template #footer>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" type="submit">Replan</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
/* A field takes its value when it is left. If the dialog grew then, the click that left it would miss. */
.sides {
  display: grid;
  grid-template: min(500px, 100vh - 230px) / minmax(0, 1fr) 280px;
  gap: var(--space-3);
}

.news {
  margin: calc(-1 * var(--space-1));
  padding: var(--space-1);
  overflow: auto;
}

.news > :first-child :deep(input) {
  width: 200px;
}

.outcome {
  padding: var(--space-3);
  overflow: auto;
  overflow-wrap: anywhere;
  border-radius: var(--radius-large);
  background: var(--surface-muted);
}

ul {
  gap: var(--space-2);
  margin: 0;
  padding-left: var(--space-4);
}
</style>
