import { ref } from 'vue'

/** Changes when a font arrives, so that whatever measured or drew text with a stand-in does so again. */
export const fontArrivals = ref(0)

/** A page asks for a script's font only once it shows such text, which a canvas would draw too early. */
export function loadFonts(): void {
  document.fonts.addEventListener('loadingdone', () => fontArrivals.value++)
  document.fonts.forEach((face) => void face.load())
}
