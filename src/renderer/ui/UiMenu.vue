<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui'
import type { MenuItem } from './menu'

/** The slot holds the button that opens the menu. */
const { align = 'end' } = defineProps<{ items: MenuItem[]; align?: 'start' | 'end' }>()
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="popover menu" :align :side-offset="4">
        <template v-for="(item, index) in items" :key="index">
          <DropdownMenuSeparator v-if="item.separated" class="menu-line" />
          <DropdownMenuItem
            class="menu-item row"
            :disabled="item.disabled || !!item.whyNot"
            :title="item.whyNot || undefined"
            @select="item.action()"
          >
            <component :is="item.icon" v-if="item.icon" :size="16" aria-hidden="true" />
            <span class="grow truncate">{{ item.label }}</span>
            <span v-if="item.hint" class="menu-hint muted small">{{ item.hint }}</span>
          </DropdownMenuItem>
        </template>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<!-- Not scoped: a portal's content does not carry the scope. -->
<style>
.menu {
  min-width: 200px;
  max-width: 420px;
  padding: var(--space-1);
  max-height: var(--reka-popper-available-height);
  overflow: auto;
}
.menu-item {
  height: var(--control-height);
  padding: 0 var(--space-2);
  border-radius: var(--radius);
  cursor: pointer;
}
.menu-item[data-highlighted] {
  background: var(--accent-soft);
}
.menu-item[data-disabled] {
  opacity: 0.45;
  cursor: default;
}
.menu-hint {
  margin-left: var(--space-4);
}
.menu-line {
  height: 1px;
  margin: var(--space-1) 0;
  background: var(--border);
}
</style>
