import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { setRegion } from '@shared/model/region'
import './styles/index.css'
import App from './App.vue'
import { host } from './host'
import { problemsOf, useNoticesStore } from './stores'
import { loadFonts } from './ui/fonts'

setRegion(host.locale)
loadFonts()

const app = createApp(App).use(createPinia())

app.config.errorHandler = (error) => {
  console.error(error)
  useNoticesStore().show('danger', 'Something went wrong', problemsOf(error))
}
app.mount('#app')

// A page's first canvas can block for a second while solvers are starting, so it is drawn ahead of any run.
requestIdleCallback(() => document.createElement('canvas').getContext('2d')?.fillText('0', 0, 0))
