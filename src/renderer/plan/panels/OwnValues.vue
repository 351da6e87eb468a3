<script setup lang="ts">
defineProps<{ values: { header: string; text: string }[] }>()
</script>

<template>
  <dl v-if="values.length > 0">
    <div v-for="{ header, text } in values" :key="header">
      <dt class="muted">{{ header }}</dt>
      <dd>{{ text }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl,
div {
  display: flex;
  flex-wrap: wrap;
  column-gap: var(--space-3);
  overflow-wrap: anywhere;
}

div {
  column-gap: var(--space-1);
}

dd {
  font-weight: 600;
}
</style>
