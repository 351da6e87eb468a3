import { onUnmounted, watch, type Ref } from 'vue'
import { paint } from './paint'
import type { Scene } from './scene'

/** Keeps a canvas showing a scene: sharp on any screen, and painted at most once a frame. */
export function useCanvas(
  canvas: Readonly<Ref<HTMLCanvasElement | null>>,
  scene: Readonly<Ref<Scene>>,
): void {
  let request = 0

  function draw(): void {
    request = 0
    const pen = canvas.value?.getContext('2d', { alpha: false })
    const { frame } = scene.value
    if (!pen || frame.width === 0) return
    const [width, height] = [frame.width, frame.height].map((pixels) => Math.round(pixels * devicePixelRatio))
    if (pen.canvas.width !== width || pen.canvas.height !== height)
      Object.assign(pen.canvas, { width, height })
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0)
    paint(pen, scene.value)
  }

  watch(scene, () => (request ||= requestAnimationFrame(draw)), { immediate: true })
  onUnmounted(() => cancelAnimationFrame(request))
}
