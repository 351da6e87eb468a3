<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { ref } from 'vue'
import type { Disagreement } from '@shared/desk/list-progress'
import { sharesDates } from '@shared/desk/list-scale'
import { createClock } from '@shared/model/calendar'
import { formatCount, formatList } from '@shared/model/format'
import type { Instance } from '@shared/model/instance'
import { dateOfNow } from '@shared/model/time-words'
import { formatWallClock } from '@shared/model/wall-clock'
import { host } from '../../host'
import { useImportStore } from '../../import/import-store'
import { problemsOf } from '../../stores'
import { SelectField, UiButton, UiNotice } from '../../ui'
import DisagreementList from './DisagreementList.vue'
import NewsItem from './NewsItem.vue'
import type { NamedList } from './use-news'

const ORIGINS = [
  { value: 'start', label: "The plan's start" },
  { value: 'now', label: 'Now' },
] as const

/** `instance` is the shop at now. The slot holds the buttons that stand beside this field's own. */
const { instance } = defineProps<{ instance: Instance; disagreements: Disagreement[] }>()
const list = defineModel<NamedList | undefined>({ required: true })
const importer = useImportStore()
const problems = ref<string[]>([])

async function load(): Promise<void> {
  problems.value = []
  try {
    const files = await host.openFiles('jobs')
    const { calendar, now } = instance
    const moment = calendar ? formatWallClock(dateOfNow(createClock(calendar), instance)) : now
    const read =
      files.length > 0 &&
      (await importer.read(files, { start: calendar?.start, now: moment, assumeMachines: true }))
    if (!read) return
    list.value = {
      name: formatList(files.map(({ name }) => name)),
      instance: read.instance,
      reported: read.reported,
      countsFrom: 'start',
    }
  } catch (error) {
    problems.value = problemsOf(error)
  }
}
</script>

<template>
  <NewsItem v-if="list" title="Today's list" @remove="list = undefined">
    <p>
      <strong>{{ list.name }}</strong>: {{ formatCount(list.instance.jobs.length, 'job') }}, matched by id.
      <span class="muted">The plan keeps its start, its periods and its shop rules.</span>
    </p>
    <SelectField
      v-if="!sharesDates(instance, list.instance)"
      label="Its releases and due dates count from"
      :options="ORIGINS"
      :model-value="list.countsFrom"
      @update:model-value="list = { ...list, countsFrom: $event }"
    />
    <DisagreementList
      v-if="disagreements.length > 0"
      :instance
      :disagreements
      :model-value="list.doubted ?? new Set()"
      @update:model-value="list = { ...list, doubted: $event }"
    />
  </NewsItem>
  <div class="row">
    <slot />
    <UiButton :icon="FileUp" @click="load">Load today's list…</UiButton>
  </div>
  <UiNotice v-if="problems.length > 0" tone="danger" title="The list could not be read" :details="problems" />
</template>
