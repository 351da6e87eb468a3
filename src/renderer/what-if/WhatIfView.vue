<script setup lang="ts">
import { FlaskConical } from '@lucide/vue'
import { EmptyState, UiNotice } from '../ui'
import QuestionForm from './QuestionForm.vue'
import TradeOffResults from './TradeOffResults.vue'
import VariantResults from './VariantResults.vue'
import { useWhatIfStore } from './what-if-store'

const whatIf = useWhatIfStore()
</script>

<template>
  <div class="view">
    <QuestionForm />
    <UiNotice v-if="whatIf.problems.length > 0" tone="danger" :details="whatIf.problems" />
    <UiNotice v-if="whatIf.isOutdated" tone="warning">
      The data has changed since these plans were made. Ask again to take one.
    </UiNotice>
    <EmptyState
      v-if="!whatIf.asked"
      :icon="FlaskConical"
      title="See what a change to the shop would bring"
      text="Each variant gets a plan of its own, and their figures are shown side by side. Your data and plan stay as they are until you take one."
    />
    <TradeOffResults v-else-if="'against' in whatIf.asked" :asked="whatIf.asked" />
    <VariantResults v-else :asked="whatIf.asked" />
  </div>
</template>
