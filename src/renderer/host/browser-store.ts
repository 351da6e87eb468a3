import type { StoreKey } from '@shared/host/host'

const STORE = 'texts'

let database: Promise<IDBDatabase> | undefined

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open('loadmax', 1)
    request.onupgradeneeded = () => request.result.createObjectStore(STORE)
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(storageError(request.error))
  })
}

async function transact(
  mode: IDBTransactionMode,
  act: (store: IDBObjectStore) => IDBRequest,
): Promise<unknown> {
  database ??= openDatabase()
  const transaction = (await database).transaction(STORE, mode, { durability: 'strict' })
  const request = act(transaction.objectStore(STORE))
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result)
    transaction.onabort = () => reject(storageError(transaction.error))
  })
}

function storageError(cause: DOMException | null): Error {
  const state = cause?.name === 'QuotaExceededError' ? 'is full' : 'cannot be used'
  return new Error(`The browser's storage ${state}. Save your work to a file.`, { cause })
}

export async function readStore(key: StoreKey): Promise<string | null> {
  const text = await transact('readonly', (store) => store.get(key))
  return typeof text === 'string' ? text : null
}

export async function writeStore(key: StoreKey, text: string | null): Promise<void> {
  await transact('readwrite', (store) => (text === null ? store.delete(key) : store.put(text, key)))
}
