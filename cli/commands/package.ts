import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Command } from 'commander'
import { generatePackages, PACKAGE_NAME } from '@/bin/generate-packages.js'
import { isStaged, projectDir, replaceFile } from '@/bin/project.js'
import { describeError } from '@/platform/errors/describe-error'
import { invalidField, Problem } from '@/platform/errors/problem'
import { loadPackage } from '@/platform/extension/application'
import { packageTemplate } from '../package-template'
import { perform, print } from '../perform'
import { table } from '../terminal'

const SLUGS_SHOWN = 5

function scaffold(name: string): string[] {
  if (isStaged) {
    const advice = 'Make a project with "npx freehold init DIR", and run this command there.'
    throw new Problem('invalid', `A package is code, and an installed Freehold cannot be edited. ${advice}`)
  }
  if (!PACKAGE_NAME.test(name)) {
    const rule = 'up to 63 small letters, digits and single hyphens, starting with a letter'
    throw invalidField('name', `"${name}" cannot name a package. Use ${rule}.`)
  }
  if (existsSync(join(projectDir, 'tenants', name)))
    throw invalidField('name', `tenants/${name} exists already. Choose another name.`)
  const files = Object.entries(packageTemplate(name)).map(([path, text]) => {
    replaceFile(join(projectDir, 'tenants', name, path), text)
    return `tenants/${name}/${path}`
  })
  generatePackages()
  return files
}

function someOf(slugs: string[]): string | null {
  const more = slugs.length > SLUGS_SHOWN ? ` and ${slugs.length - SLUGS_SHOWN} more` : ''
  return slugs.slice(0, SLUGS_SHOWN).join(', ') + more || null
}

export function packageCommands(program: Command): void {
  const group = program.command('package').description('create and list the packages under tenants/')

  const create = group
    .command('new <name>')
    .description('create a package with a page, a stylesheet and a test')
  create.action((name: string) => {
    const files = scaffold(name)
    print(create, {
      json: { name, path: `tenants/${name}`, files },
      text: [
        ...files.map((file) => `Created ${file}`),
        `Start the server again, then give it to a tenant: npx freehold tenant set SLUG --package ${name}`,
      ].join('\n'),
    })
  })

  const list = group.command('list').description('list the packages, whether each loads, and who uses it')
  list.action(() =>
    perform(list, async ({ platform: { application, catalog } }) => {
      const users = await catalog.db.tenant.findMany({
        where: { package: { not: null } },
        select: { slug: true, package: true },
        orderBy: { slug: 'asc' },
      })
      const names = new Set([
        ...Object.keys(application.packages),
        ...users.flatMap((row) => row.package ?? []),
      ])
      const json = await Promise.all(
        [...names].sort().map(async (name) => ({
          name,
          tenants: users.filter((row) => row.package === name).map(({ slug }) => slug),
          fault: await loadPackage(application, name).then(
            () => null,
            (error: Error) => describeError(error.cause),
          ),
        })),
      )
      const rows = json.map(({ name, tenants, fault }) => [name, someOf(tenants), fault ?? 'loads'])
      const broken = json.filter(({ fault }) => fault).map(({ name }) => name)
      return {
        json,
        text: table([['NAME', 'TENANTS', 'STATE'], ...rows]),
        failure: broken.length > 0 ? `These packages do not load: ${broken.join(', ')}.` : undefined,
      }
    }),
  )
}
