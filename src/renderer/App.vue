<script setup lang="ts">
import { computed } from 'vue'
import ImportDialog from './import/ImportDialog.vue'
import AboutDialog from './shell/AboutDialog.vue'
import DropZone from './shell/DropZone.vue'
import NoticeStack from './shell/NoticeStack.vue'
import QuestionDialog from './shell/QuestionDialog.vue'
import SideBar from './shell/SideBar.vue'
import StaleNotice from './shell/StaleNotice.vue'
import TopBar from './shell/TopBar.vue'
import { useHostLink } from './shell/use-host-link'
import { VIEWS } from './shell/views'
import WelcomeView from './shell/WelcomeView.vue'
import { useNavigationStore, useProjectStore } from './stores'

const project = useProjectStore()
const navigation = useNavigationStore()
const { showsAbout } = useHostLink()

const view = computed(() => VIEWS[navigation.view])
const isWelcome = computed(() => !project.content && !view.value.standsAlone)
</script>

<template>
  <div class="app">
    <SideBar @about="showsAbout = true" />
    <TopBar :title="isWelcome ? 'Welcome' : view.label" />
    <main>
      <StaleNotice v-if="view.warnsOfStalePlan" />
      <div class="grow">
        <WelcomeView v-if="isWelcome" />
        <component :is="view.component" v-else :key="project.opening" />
      </div>
    </main>
  </div>
  <ImportDialog />
  <QuestionDialog />
  <AboutDialog v-model:open="showsAbout" />
  <NoticeStack />
  <DropZone />
</template>

<style scoped>
.app {
  display: grid;
  grid-template: 'side top' 52px 'side main' minmax(0, 1fr) / auto minmax(0, 1fr);
  height: 100%;
}
main {
  display: flex;
  grid-area: main;
  flex-direction: column;
}
</style>
