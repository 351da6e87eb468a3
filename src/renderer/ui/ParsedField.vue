<script setup lang="ts" generic="T">
import { nextTick, ref, useId, useTemplateRef, watch, watchPostEffect } from 'vue'
import { messageOf } from '@shared/model/input-error'
import type { InputProps } from './field'
import FieldFrame from './FieldFrame.vue'

/** Gives its value on Enter or on leaving. Text that `parse` throws on stays, and holds back its form. */
const props = defineProps<
  InputProps & { modelValue: T | undefined; format: (value: T) => string; parse: (text: string) => T }
>()
const emit = defineEmits<{ 'update:modelValue': [value: T | undefined] }>()

const input = useTemplateRef('input')
const listId = useId()
const text = ref('')
const error = ref<string | null>(null)
const written = (): string => (props.modelValue === undefined ? '' : props.format(props.modelValue))

function showValue(): void {
  text.value = written()
  error.value = null
}

async function commit(): Promise<void> {
  const typed = text.value.trim()
  if (typed === written()) return showValue()
  try {
    if (typed === '' && !props.optional) throw new Error('Enter a value.')
    emit('update:modelValue', typed === '' ? undefined : props.parse(typed))
  } catch (cause) {
    error.value = messageOf(cause)
    return
  }
  // The owner may have refused the value, and then the old one comes back.
  await nextTick()
  showValue()
}

/** Takes a value from a slot, as if it had been typed. */
function enter(value: T): void {
  text.value = props.format(value)
  void commit()
}

watch(written, showValue, { immediate: true })
watchPostEffect(() => input.value?.setCustomValidity(error.value ?? ''))
</script>

<template>
  <FieldFrame v-slot="{ control }" :label :hide-label :unit :hint :disabled :error>
    <div :class="['box', { helped: $slots.helper }]">
      <input
        ref="input"
        v-model="text"
        v-bind="control"
        class="control"
        autocomplete="off"
        spellcheck="false"
        :placeholder
        :list="suggestions?.length ? listId : undefined"
        :required="!optional"
        @change="commit"
        @keydown.esc="showValue"
      />
      <datalist v-if="suggestions?.length" :id="listId">
        <option v-for="value in suggestions" :key="value" :value />
      </datalist>
      <span v-if="$slots.helper" class="helper"><slot name="helper" :enter /></span>
    </div>
    <slot v-if="error" name="remedy" :enter />
  </FieldFrame>
</template>

<style scoped>
.box {
  position: relative;
}
.helped input {
  padding-right: 28px;
}
.helper {
  --control-height: 26px;
  position: absolute;
  top: 3px;
  right: 3px;
  display: flex;
  color: var(--text-muted);
}
</style>
