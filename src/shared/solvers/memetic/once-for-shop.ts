import type { Shop } from '../shop'

/** Every stage builds its own search, and a table of all jobs and machines is too slow to build again. */
export function onceForShop<T>(build: (shop: Shop) => T): (shop: Shop) => T {
  const built = new WeakMap<Shop, T>()
  return (shop) => built.get(shop) ?? built.set(shop, build(shop)).get(shop)!
}
