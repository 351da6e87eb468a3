<script setup lang="ts">
import { FolderOpen, RotateCcw, Save, Undo2 } from '@lucide/vue'
import { decodeJson } from '@shared/import/files/decode-text'
import { mappingToJson, parseMapping } from '@shared/import/mapping/mapping'
import { host } from '../host'
import { useNoticesStore } from '../stores'
import { UiButton } from '../ui'
import { useImportStore } from './import-store'

const store = useImportStore()
const notices = useNoticesStore()

async function save(): Promise<void> {
  const bytes = new TextEncoder().encode(mappingToJson(store.preview!.result!.mapping))
  const suggestedName = `${store.fileNames[0].replace(/\.\w+$/, '')}.mapping.json`
  const saved = await host.saveFile({ kind: 'json', suggestedName, bytes })
  if (saved) notices.show('success', `Saved ${saved.name}`, ['The command line reads it with --mapping.'])
}

async function load(): Promise<void> {
  const [file] = await host.openFiles('mapping')
  if (file) store.change({ mapping: parseMapping(decodeJson(file.bytes, file.name)) })
}
</script>

<template>
  <UiButton
    variant="ghost"
    :icon="Save"
    :why-not="!store.preview?.result && 'Settle the problems and questions first.'"
    @click="notices.attempt('The mapping could not be saved', save)"
  >
    Save mapping…
  </UiButton>
  <UiButton
    variant="ghost"
    :icon="FolderOpen"
    @click="notices.attempt('The mapping could not be loaded', load)"
    >Load mapping…</UiButton
  >
  <UiButton
    variant="ghost"
    :icon="RotateCcw"
    @click="store.change({ mapping: {}, edits: [], leftOut: [], kept: [] })"
    >Discard corrections</UiButton
  >
  <UiButton variant="ghost" :icon="Undo2" :disabled="!store.canUndo" @click="store.undo">Undo</UiButton>
</template>
