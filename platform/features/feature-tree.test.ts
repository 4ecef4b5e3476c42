import fc from 'fast-check'
import { expect, test } from 'vitest'
import { enforce, permits } from '@/platform/guard/rule'
import { FeatureSet, resolveFeatures } from './feature-tree'

const tree = {
  shop: {
    label: 'Shop',
    children: {
      sell: { label: 'Sell', role: 'member', children: { refund: { label: 'Refund', default: false } } },
    },
  },
}
const PATHS = ['shop', 'shop.sell', 'shop.sell.refund']
const features = (levels = {}) =>
  new FeatureSet(resolveFeatures(tree, { plan: {}, tenant: {}, switchedOff: [], ...levels }))

test("a path is on if it and every ancestor is: by the tenant's setting, else the plan's, else the default", () => {
  const settings = fc.dictionary(fc.constantFrom(...PATHS), fc.boolean())
  fc.assert(
    fc.property(settings, settings, fc.subarray(PATHS), (plan, tenant, switchedOff) => {
      const own = (path) =>
        (tenant[path] ?? plan[path] ?? path !== 'shop.sell.refund') && !switchedOff.includes(path)
      const resolved = features({ plan, tenant, switchedOff })
      expect(PATHS.map((path) => resolved.isOn(path))).toEqual(
        PATHS.map((_, depth) => PATHS.slice(0, depth + 1).every(own)),
      )
    }),
    { seed: 1, numRuns: 300 },
  )
})

test("a rule takes its path from the controller and action, else from the controller's own feature", () => {
  const viewer = { role: 'viewer' }
  expect(permits({ controller: 'shop', action: 'list' }, features(), viewer)).toBe(true)
  expect(permits({ controller: 'shop', action: 'sell' }, features(), viewer)).toBe(false)
  expect(permits({ controller: 'shop', action: 'sell' }, features(), { role: 'member' })).toBe(true)
})

test('off or undeclared is a 404 for any role, and too low a role a 403', () => {
  const refusal = (rule, role) => () => enforce(rule, features(), { role })
  const status = (code) => expect.objectContaining({ status: code })
  expect(refusal({ feature: 'shop.sell.refund' }, 'viewer')).toThrow(status(404))
  expect(refusal({ feature: 'unheard' }, 'admin')).toThrow(status(404))
  expect(refusal({ feature: 'shop.sell' }, 'viewer')).toThrow(status(403))
  expect(refusal({ feature: 'shop', role: 'admin' }, 'member')).toThrow(status(403))
})
