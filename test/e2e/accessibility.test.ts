import axe from 'axe-core'
import { expect, it, onTestFinished } from 'vitest'
import { launchDesktop } from './support/desktop'
import { acceptPreview, button, goTo, startSolving } from './support/steps'
import { screenshot } from './support/visit'

it('has nothing serious that axe can find, in any view, light or dark', async () => {
  const { page, errors, close } = await launchDesktop()
  onTestFinished(close)
  await page.evaluate(axe.source)
  const findings: string[] = []

  async function check(name: string) {
    for (const colorScheme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme })
      await page.locator(`html[data-theme=${colorScheme}]`).waitFor()
      const { violations } = await page.evaluate(
        // The themes differ in colour alone, so the other rules need only one of them.
        (runOnly) =>
          (window as unknown as { axe: typeof axe }).axe.run({ runOnly, resultTypes: ['violations'] }),
        colorScheme === 'dark'
          ? ['color-contrast']
          : ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'best-practice'],
      )
      for (const { id, impact, nodes } of violations) {
        if (impact === 'serious' || impact === 'critical')
          findings.push(`${name}, ${colorScheme}: ${id} at ${nodes[0].html}`)
      }
      if (process.env.LOADMAX_SHOTS) await screenshot(page, `${name} ${colorScheme}`)
    }
  }

  await check('Welcome')
  await button(page, 'Open the example').click()
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^(Import|Open)/ })
    .click({ trial: true })
  await check('Preview')
  await acceptPreview(page)
  await startSolving(page, { seconds: 1, bound: true })
  await button(page, 'View plan').waitFor()
  await check('Solve')
  for (const view of ['Plan', 'Compare', 'What if', 'Study', 'Jobs']) {
    await goTo(page, view)
    await check(view)
  }
  await button(page, 'Pick from a calendar').click()
  await check('Calendar')
  await page.keyboard.press('Escape')
  await goTo(page, 'Plan')
  await page.getByRole('tab', { name: 'Load by day' }).click()
  await button(page, 'Bars').click()
  await check('Load and bars')
  await page.keyboard.press('Escape')
  await button(page, 'Replan…').click()
  await button(page, 'Add a breakdown').click()
  await button(page, 'Add a rush order').click()
  await check('Replan')
  await button(page, 'Cancel').click()
  await goTo(page, 'Jobs')
  await button(page, 'Add job').click()
  await button(page, 'Apply').click()
  await check('Refused job')
  await button(page, 'Cancel').click()
  await goTo(page, 'Rules')
  for (const name of ['Working hours', 'Downtime', 'Availability', 'Changeovers', 'Pins']) {
    await page.getByRole('tab', { name }).click()
    await check(name)
  }

  expect(findings).toEqual([])
  expect(errors).toEqual([])
})
