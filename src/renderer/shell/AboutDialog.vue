<script setup lang="ts">
import { host } from '../host'
import { UiDialog } from '../ui'

const open = defineModel<boolean>('open', { required: true })
</script>

<template>
  <UiDialog
    v-model:open="open"
    title="About Loadmax"
    :description="`Version ${host.version}, for the ${host.kind}`"
  >
    <p>
      Loadmax plans which machine runs each job, in which order, and on which trip an AGV brings it, for the
      least delay or whatever else you plan for. It works offline.
    </p>
    <p>
      The model, ATCH, GA-ATC and the MIP follow Habla, Mönch, Pfund and Fowler,
      <cite>A Decomposition Heuristic for Planning and Scheduling of Jobs on Unrelated Parallel Machines</cite
      >. Linear and integer programs are solved by HiGHS.
    </p>
    <p class="muted">Free software under the MIT licence.</p>
  </UiDialog>
</template>
