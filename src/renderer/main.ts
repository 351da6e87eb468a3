import { createPinia } from 'pinia'
import { createApp } from 'vue'
import './styles/index.css'
import App from './App.vue'
import { problemsOf, useNoticesStore } from './stores'

const app = createApp(App).use(createPinia())

app.config.errorHandler = (error) => {
  console.error(error)
  useNoticesStore().show('danger', 'Something went wrong', problemsOf(error))
}
app.mount('#app')
