import { expect, it } from 'vitest'
import { commandFor } from '@shared/host/shortcuts'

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
