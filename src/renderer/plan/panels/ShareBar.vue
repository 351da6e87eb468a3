<script setup lang="ts">
import { computed } from 'vue'

export interface Share {
  label: string
  amount: number
  text: string
  colour: string
}

/** A whole split into parts: one bar, and a list that names each part in the bar's order. */
const { shares } = defineProps<{ shares: Share[] }>()
const total = computed(() => shares.reduce((sum, { amount }) => sum + amount, 0))
</script>

<template>
  <div>
    <div class="bar" aria-hidden="true">
      <template v-for="{ label, amount, colour } in shares" :key="label">
        <span
          v-if="amount > 0"
          :title="label"
          :style="{ flexGrow: (100 * amount) / total, background: colour }"
        />
      </template>
    </div>
    <dl class="small">
      <div v-for="{ label, text, colour } in shares" :key="label" class="row">
        <dt class="grow truncate"><i :style="{ background: colour }" />{{ label }}</dt>
        <dd>{{ text }}</dd>
      </div>
    </dl>
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  gap: 2px;
  height: 10px;
  margin-block: 2px 6px;
  overflow: hidden;
  border-radius: 3px;
}

.bar span {
  min-width: 2px;
}

dd {
  font-weight: 600;
  white-space: nowrap;
}

i {
  display: inline-block;
  width: 8px;
  height: 8px;
  margin-right: 6px;
  border-radius: 2px;
}
</style>
