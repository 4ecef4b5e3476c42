import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { afterAll, describe, expect, test } from 'vitest'
import { application } from '@/application'
import { systemContext } from '@/platform/guard/acting-context'
import { setTenantPackage } from '@/platform/tenants/change-tenant'
import { createTenant } from '@/platform/tenants/create-tenant'
import { requireTenant } from '@/platform/tenants/find-tenant'
import { createInstallation, ENGINES } from '@/testing/installation'
import { listAlternatives, setBinding } from './bindings'
import { explainTenant, findExtensionFaults } from './explain'

const says = (text) => () => text
const release = (alternatives) => ({
  ...application,
  modules: [
    ...application.modules,
    {
      name: 'signs',
      views: { sign: says('module'), plain: says('plain') },
      alternatives: { views: { sign: alternatives, plain: { bold: says('bold') } } },
      partialKeys: { sign: { label: 'state', of: ({ state }) => state, values: ['FL', 'NY'] } },
    },
  ],
  packages: {
    own: async () => ({
      default: {
        views: { sign: says('package') },
        alternatives: { views: { sign: { neon: says('neon') } } },
      },
    }),
    framed: async () => ({
      default: {
        wrappers: {
          sign: ({ Default, ...props }) => createElement('b', null, createElement(Default, props)),
        },
      },
    }),
    broken: () => Promise.reject(new Error('No such file.')),
  },
})
const current = release({ red: says('red'), blue: says('blue') })

describe.each(ENGINES)('with the catalog on %s', async (catalog) => {
  const installation = await createInstallation({ catalog, application: current })
  const { platform } = installation
  afterAll(() => installation.close())
  const newTenant = async (name) => (await installation.tenant('sqlite', { package: name })).tenant
  const bind = (tenant, target, choice) => setBinding(installation, tenant, target, choice)
  async function render(tenant, state, acting = installation, name = 'sign') {
    const { views } = await systemContext(acting, await requireTenant(acting.platform, tenant.id))
    return renderToStaticMarkup(createElement(views[name], { state }))
  }

  test("a view is the catalog's, else the package's, else the module's", async () => {
    const [bare, tenant] = [await newTenant(), await newTenant('own')]
    expect(await render(tenant)).toBe('package')
    await bind(tenant, 'sign', 'red')
    expect([await render(tenant), await render(bare)]).toEqual(['red', 'module'])
    await bind(tenant, 'sign', null)
    expect(await render(tenant)).toBe('package')
  })

  test("a partial is chosen by its key, with a fallback, inside the package's wrapper", async () => {
    const tenant = await newTenant('framed')
    await bind(tenant, 'sign:FL', 'red')
    const all = () => Promise.all(['FL', 'NY', null, 'constructor'].map((state) => render(tenant, state)))
    expect(await all()).toEqual(['<b>red</b>', ...Array(3).fill('<b>module</b>')])
    const bound = await bind(tenant, 'sign', 'blue')
    expect(await all()).toEqual(['<b>red</b>', ...Array(3).fill('<b>blue</b>')])
    const rows = (await explainTenant(current, bound)).filter(({ target }) => /^(sign|plain)/.test(target))
    expect(rows.map(({ target, resolvesTo, why }) => `${target} ${resolvesTo}: ${why}`)).toEqual([
      'sign blue: Bound in the catalog, over the module signs; wrapped by the package framed',
      'sign:FL red: Bound in the catalog where the state is FL, over the module signs; wrapped by the package framed',
      "plain signs: The module's default",
    ])
  })

  test.each([
    ['sgin', 'red', /no service or view called sgin.*sign/],
    ['__proto__', 'red', /no service or view/],
    ['home', 'red', /home has no alternatives/],
    ['sign', 'constructor', /no alternative called constructor. It has: red, blue\./],
    ['sign', 'neon', /no alternative called neon/],
    ['sign:fl', 'red', /"fl" is not a state.*FL, NY/],
    ['orders.totals:fl', 'red', /Write it like FL/],
    ['plain:FL', 'bold', /not chosen by a key/],
    ['sign', null, /has no binding for sign/],
  ])('binding %s to %s is refused', async (target, choice, message) => {
    const tenant = await newTenant()
    await expect(bind(tenant, target, choice)).rejects.toThrow(message)
    expect((await requireTenant(platform, tenant.id)).bindings).toEqual({})
  })

  test("a package's alternatives are its tenants' alone, and cannot be pulled from under a binding", async () => {
    const tenant = await bind(await newTenant('own'), 'sign', 'neon')
    const choices = async (who) =>
      (await listAlternatives(current, who)).find(({ name }) => name === 'sign').choices
    expect([await choices(tenant), await choices()]).toEqual([
      ['red', 'blue', 'neon'],
      ['red', 'blue'],
    ])
    await expect(setTenantPackage(installation, tenant, null)).rejects.toThrow(/Unset that binding first/)
  })

  test('a binding that a release removed is reported, fails only what uses it, and can be unset', async () => {
    const tenant = await bind(await newTenant(), 'sign:NY', 'blue')
    const later = { platform: { ...platform, application: release({ red: says('red') }) }, actor: 'test' }
    const faults = async () =>
      (await findExtensionFaults(later.platform)).filter(({ slug }) => slug === tenant.slug)
    expect((await faults())[0].message).toMatch(/binds sign:NY to blue.*It has: red\./)
    expect((await faults())[0].mend).toContain(`binding unset ${tenant.slug} sign:NY`)
    await expect(render(tenant, 'NY', later)).rejects.toMatchObject({ status: 503 })
    expect(await render(tenant, 'FL', later)).toBe('module')
    await setBinding(later, tenant, 'sign:NY', null)
    expect(await faults()).toEqual([])
  })

  test('a package that does not load takes down its own tenants only, and can be taken from them', async () => {
    const tenant = await createTenant(installation, { slug: 'unlucky', package: 'broken' })
    await expect(render(tenant)).rejects.toMatchObject({ status: 503 })
    expect(await render(await newTenant('own'))).toBe('package')
    expect(await findExtensionFaults(platform)).toEqual([
      {
        slug: 'unlucky',
        message: 'unlucky is down. The package broken cannot be loaded. No such file.',
        mend: expect.stringContaining('--no-package'),
      },
    ])
    expect(await render(await setTenantPackage(installation, tenant, null))).toBe('module')
  })
})
