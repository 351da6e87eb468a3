<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed } from 'vue'
import type { Schedule } from '@shared/desk/schedule'
import type { Instance } from '@shared/model/instance'
import JobFields from '../../jobs/JobFields.vue'
import { useProjectStore } from '../../stores'
import { MomentField, UiButton, UiDialog, UiNotice } from '../../ui'
import { useDeskStore } from '../desk-store'
import { formatSpan, screenMoments } from '../wording'
import BreakdownFields from './BreakdownFields.vue'
import NewsItem from './NewsItem.vue'
import TodaysListField from './TodaysListField.vue'
import { useNews } from './use-news'

const { schedule } = defineProps<{ schedule: Schedule }>()
const emit = defineEmits<{ close: [] }>()
const desk = useDeskStore()

// The present data, which a plan that is out of date was not made for.
const instance: Instance = useProjectStore().instance ?? schedule.instance
const { now, breakdowns, rushOrders, todaysList, preview, addBreakdown, addRushOrder } = useNews(
  instance,
  schedule,
)
const span = computed(() => formatSpan(screenMoments(instance), { start: 0, end: schedule.finish }))

function submit(): void {
  if (!preview.value || 'problems' in preview.value) return
  void desk.search(preview.value.instance)
  emit('close')
}
</script>

<template>
  <UiDialog
    open
    title="Replan from now"
    description="Jobs that have started stay as they are. The search for the rest starts from the present plan."
    :width="680"
    @update:open="emit('close')"
    @submit="submit"
  >
    <div class="field-grid">
      <MomentField
        v-model="now"
        label="Now"
        :calendar="instance.calendar"
        :hint="`The plan runs from ${span}.`"
      />
    </div>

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
      <JobFields v-model="rushOrders[index]" :machines="instance.machines" :calendar="instance.calendar" />
    </NewsItem>
    <TodaysListField v-model="todaysList" :instance :now>
      <UiButton :icon="Plus" :disabled="now === undefined" @click="addBreakdown">Add a breakdown</UiButton>
      <UiButton :icon="Plus" :disabled="now === undefined" @click="addRushOrder">Add a rush order</UiButton>
    </TodaysListField>

    <UiNotice
      v-if="preview && 'problems' in preview"
      tone="danger"
      title="This cannot be planned yet"
      :details="preview.problems"
    />
    <UiNotice v-else-if="preview" title="What the replan will do">
      <ul class="notes">
        <li v-for="note in preview.notes" :key="note">{{ note }}</li>
      </ul>
    </UiNotice>

    <template #footer>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" type="submit">Replan</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.notes {
  margin: 0;
  padding-left: var(--space-4);
}
</style>
