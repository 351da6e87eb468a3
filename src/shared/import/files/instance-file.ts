import { InputError, messageOf } from '../../model/input-error'
import type { Instance } from '../../model/instance'
import { parseInstance } from '../../model/instance-json'
import { decodeJson, decodeText, looksGarbled } from './decode-text'

export interface InstanceFile {
  instance: Instance
  notices: string[]
}

/** Programs on Windows write JSON in their code page. Western text is read so, with a notice; the rest is refused. */
export function openInstanceFile(bytes: Uint8Array, fileName: string): InstanceFile {
  try {
    return { instance: readInstanceFile(decodeJson(bytes, fileName), fileName), notices: [] }
  } catch (error) {
    const { text, codePage } = decodeText(bytes)
    if (!codePage || looksGarbled(text)) throw error
    const [name] = /[^\n"]{0,20}[^\p{ASCII}][^\n"]{0,20}/u.exec(text)!
    const notice = `${fileName} is not UTF-8, and was read as Windows-1252. If "${name}" is misspelt, save it as UTF-8.`
    return { instance: readInstanceFile(text, fileName), notices: [notice] }
  }
}

export function readInstanceFile(text: string, fileName: string): Instance {
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch (error) {
    const [, cause, position] = /^(.*?)(?: in JSON)?(?: at position (\d+).*)?$/s.exec(messageOf(error))!
    const line = position ? `, line ${text.slice(0, Number(position)).split('\n').length}` : ''
    throw new InputError(`${fileName}${line}: this is not valid JSON (${cause.replace(/\s+/g, ' ')}).`)
  }
  return parseInstance(json)
}
