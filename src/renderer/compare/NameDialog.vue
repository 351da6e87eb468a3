<script setup lang="ts">
import { ref } from 'vue'
import type { KeptRun } from '@shared/project/project'
import { useProjectStore } from '../stores'
import { EditDialog, TextField } from '../ui'

const { run } = defineProps<{ run: KeptRun }>()
const project = useProjectStore()
const name = ref(run.name)
</script>

<template>
  <EditDialog :title="`Name run ${run.id}`" :apply="() => project.nameRun(run.id, name)">
    <TextField v-model="name" label="Name" optional :placeholder="`Run ${run.id}`" />
  </EditDialog>
</template>
