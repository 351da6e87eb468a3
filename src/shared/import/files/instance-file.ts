import { InputError, messageOf } from '../../model/input-error'
import type { Instance } from '../../model/instance'
import { parseInstance } from '../../model/instance-json'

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
