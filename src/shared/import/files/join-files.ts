import type { Workbook } from './open-file'

export interface ListFile {
  name: string
  bytes: Uint8Array
}

const UNNAMED = /^(|(sheet|table|tabelle|feuil|hoja|planilha|foglio|blad|arkusz|list) ?\d+)$/i

/** Several files as one workbook. A file's one sheet goes by the file's name, unless it has a name of its own. */
export function joinWorkbooks(files: { name: string; workbook: Workbook }[]): Workbook {
  const taken = new Set<string>()
  const sheets = files.flatMap(({ name, workbook }) => {
    const stem = name.replace(/\.[^.]*$/, '')
    return workbook.sheets.map((sheet) => {
      const own = workbook.sheets.length === 1 && UNNAMED.test(sheet.name) ? stem : sheet.name
      let unique = taken.has(own) ? `${own} (${name})` : own
      while (taken.has(unique)) unique += '+'
      taken.add(unique)
      return { ...sheet, name: unique }
    })
  })
  return { sheets, codePage: files.map(({ workbook }) => workbook.codePage).find(Boolean) }
}
