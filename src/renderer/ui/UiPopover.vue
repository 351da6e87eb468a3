<script setup lang="ts">
import { Popover } from 'reka-ui/namespaced'

/** A few choices that take effect at once, under the button in the slot `trigger`. */
defineProps<{ label: string }>()
</script>

<template>
  <Popover.Root>
    <Popover.Trigger as-child><slot name="trigger" /></Popover.Trigger>
    <Popover.Portal>
      <Popover.Content
        class="popover choices stack"
        align="end"
        :side-offset="4"
        :collision-padding="8"
        :aria-label="label"
      >
        <slot />
      </Popover.Content>
    </Popover.Portal>
  </Popover.Root>
</template>

<!-- Not scoped: a portal's content does not carry the scope. -->
<style>
.popover.choices {
  width: 288px;
  max-height: var(--reka-popper-available-height);
  padding: var(--space-3);
  overflow: auto;
}
</style>
