import { handoffPath } from '@/platform/auth/handoff'
import { sendReset } from '@/platform/users/send-link'
import { expect, test } from '@/testing/playwright'

for (const engine of ['sqlite', 'postgres'] as const) {
  test(`on ${engine}, a deleted tenant's slug comes back empty and accepts none of its logins, keys or links`, async ({
    site,
  }) => {
    const old = await site.newTenant(engine)
    const { slug } = old
    const host = `${slug}.example`
    await site.cli(['domain', 'add', slug, host])
    await site.cli(['user', 'add', slug, 'only@old.example', '--password-stdin'], 'an old password')
    const [login, key] = [await site.signedIn(slug), await old.api()]
    const admin = await site.platform.catalog.db.user.findFirst({
      where: { realm: old.tenant.id, role: 'admin' },
    })
    const signInLink = async () =>
      new URL(await handoffPath(site.platform, admin, { method: 'link' }), site.url(slug)).searchParams.get(
        'token',
      )
    const follow = (token) => site.http(slug).nextAuth('callback/handoff', { token })
    const { url } = (await sendReset(site.platform, admin)).unsent
    const reset = url.slice(new URL(url).origin.length)
    const resetWorks = async () => (await site.http(slug).send(reset)).text.includes('type="password"')

    // All of it works now, and so is in the server's caches.
    expect((await key.send('/api/v1/jobs', { json: { name: 'Left behind' } })).status).toBe(201)
    expect((await login.send('/jobs')).text).toContain('Left behind')
    expect((await login.at(host).send('/login')).status).not.toBe(404)
    expect(await follow(await signInLink())).toBeNull()
    expect(await resetWorks()).toBe(true)
    const unused = await signInLink()

    await site.cli(['tenant', 'delete', slug, '--yes'])
    // Its users have the same addresses and passwords as before, which makes the old credentials look their best.
    const next = await site.newTenant(engine, { slug })

    expect(next.tenant.id).not.toBe(old.tenant.id)
    expect((await (await next.api()).send('/api/v1/jobs')).json()).toMatchObject({ data: [], total: 0 })
    const newAdmin = await site.signedIn(slug)
    expect((await newAdmin.send('/jobs')).text).not.toContain('Left behind')
    expect((await newAdmin.send('/admin/audit')).text).not.toContain('only@old.example')
    expect((await login.send('/jobs')).headers.location).toMatch(/^\/login/)
    expect((await login.send('/api/v1/jobs')).status).toBe(401)
    expect((await key.send('/api/v1/jobs')).status).toBe(401)
    expect(await follow(unused)).toContain('used or has expired')
    expect(await resetWorks()).toBe(false)
    await expect(site.http(slug).signIn('only@old.example', 'an old password')).rejects.toThrow(
      'could not sign in',
    )
    expect((await login.at(host).send('/login')).status).toBe(404)
  })
}
