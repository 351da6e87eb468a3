import { expect, it } from 'vitest'
import { commandFor, zoomFor } from '@shared/host/shortcuts'

it.each([
  [{ key: 's', ctrlKey: true }, 'save'],
  [{ key: 'S', ctrlKey: true }, 'save'],
  [{ key: 's', metaKey: true, shiftKey: true }, 'save-as'],
  [{ key: 'y', ctrlKey: true }, 'redo'],
  [{ key: 'Enter', ctrlKey: true }, 'solve'],
  [{ key: '.', ctrlKey: true, shiftKey: true }, 'stop'],
  [{ key: 'e', ctrlKey: true, altKey: true }, undefined],
  [{ key: 'c', ctrlKey: true }, undefined],
  [{ key: 's' }, undefined],
])('reads %j as %s', (press, command) => {
  expect(commandFor({ ctrlKey: false, metaKey: false, shiftKey: false, altKey: false, ...press })).toBe(
    command,
  )
})

it.each([
  [{ key: '=', ctrlKey: true }, 'in'],
  [{ key: '+', ctrlKey: true }, 'in'],
  [{ key: '+', ctrlKey: true, shiftKey: true }, 'in'],
  [{ key: '-', metaKey: true }, 'out'],
  [{ key: '0', ctrlKey: true }, 'reset'],
  [{ key: '0', ctrlKey: true, altKey: true }, undefined],
  [{ key: '+' }, undefined],
])('zooms on %j: %s', (press, zoom) => expect(zoomFor(press)).toBe(zoom))
