<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { onScaleOf } from '@shared/desk/refit'
import { scheduleOf, type Schedule } from '@shared/desk/schedule'
import { timeWords } from '@shared/model/time-words'
import { useProjectStore } from '../../stores'
import { CheckField, MomentField, UiButton, UiDialog, UiNotice } from '../../ui'
import { useDeskStore } from '../desk-store'
import BreakdownFields from './BreakdownFields.vue'
import CalmFields from './CalmFields.vue'
import DialogSides from './DialogSides.vue'
import NewsItem from './NewsItem.vue'
import OrderFields from './OrderFields.vue'
import ProgressTable from './ProgressTable.vue'
import TodaysListField from './TodaysListField.vue'
import { useNews } from './use-news'

const { schedule: shown } = defineProps<{ schedule: Schedule }>()
const emit = defineEmits<{ close: [] }>()
const desk = useDeskStore()
const project = useProjectStore()

// The present data, which a plan that is out of date was not made for.
const instance = project.instance ?? shown.instance
const schedule = scheduleOf(instance, onScaleOf(instance, shown.plan, shown.instance))
const form = useNews(schedule)
const { now, corrections, breakdowns, rushOrders, todaysList, leavesFinished, frozenHours, state, preview } =
  form
const span = timeWords(instance).span({ start: 0, end: schedule.finish })

function submit(): void {
  if ('problems' in preview.value) return
  const { instance, frozen } = preview.value
  void desk.search({ instance, frozen })
  emit('close')
}
</script>

<template>
  <UiDialog
    open
    title="Replan from now"
    :description="`The plan runs from ${span}. Say what has happened; of the rest, as few jobs as possible move.`"
    :width="1220"
    @update:open="emit('close')"
    @submit="submit"
  >
    <DialogSides outcome-title="What the replan will do" :outcome-width="300">
      <div class="field-grid" style="--columns: 3">
        <MomentField
          :model-value="now"
          :stated="form.statedNow.value"
          label="Now"
          :calendar="instance.calendar"
          @update:model-value="form.setNow"
        />
        <CalmFields v-model:frozen-hours="frozenHours" />
      </div>
      <NewsItem
        v-for="(_, index) in breakdowns"
        :key="index"
        title="Breakdown"
        @remove="breakdowns.splice(index, 1)"
      >
        <BreakdownFields v-model="breakdowns[index]" :instance :hit="state.hits[index]" />
      </NewsItem>
      <NewsItem
        v-for="(_, index) in rushOrders"
        :key="index"
        title="Rush order"
        @remove="rushOrders.splice(index, 1)"
      >
        <OrderFields v-model="rushOrders[index]" :instance has-due />
      </NewsItem>
      <TodaysListField v-model="todaysList" :instance="state.shop" :disagreements="state.disagreements">
        <UiButton :icon="Plus" @click="form.addBreakdown">Add a breakdown</UiButton>
        <UiButton :icon="Plus" @click="form.addRushOrder">Add a rush order</UiButton>
      </TodaysListField>
      <ProgressTable
        :schedule
        :state
        :corrections
        @correct="(job, progress) => corrections.set(job, progress)"
        @revert="corrections.delete($event)"
      />

      <template #outcome>
        <UiNotice
          v-if="'problems' in preview"
          tone="danger"
          title="It cannot start yet"
          :details="preview.problems"
        />
        <ul v-else class="stack" aria-live="polite">
          <li v-for="(note, index) in preview.notes" :key="index">{{ note }}</li>
        </ul>
      </template>
    </DialogSides>

    <template #footer>
      <CheckField v-model="leavesFinished" label="Leave the finished jobs behind" />
      <span class="grow" />
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" type="submit">Replan</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
ul {
  gap: var(--space-2);
  margin: 0;
  padding-left: var(--space-4);
}
</style>
