// npm run bench [-- PART…]: measures the production build over loopback. docs/performance.md gives the method.
import { availableParallelism, cpus, totalmem } from 'node:os'
import { prepare } from '@/bin/prepare.js'
import { ensureBuild } from '@/server/build'
import { fleet } from './parts/fleet'
import { neighbour } from './parts/neighbour'
import { provisioning } from './parts/provisioning'
import { requests } from './parts/requests'
import { size } from './parts/size'

const PARTS = new Map(Object.entries({ requests, neighbour, provisioning, fleet, size }))

const chosen = process.argv.length > 2 ? process.argv.slice(2) : [...PARTS.keys()]
const unknown = chosen.find((name) => !PARTS.has(name))
if (unknown) {
  console.error(`There is no part called ${unknown}. The parts are: ${[...PARTS.keys()].join(', ')}.`)
  process.exit(1)
}

await prepare('cli/main.ts')
await ensureBuild()
const gibibytes = Math.round(totalmem() / 2 ** 30)
console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model}, ${gibibytes} GiB, Node ${process.version}`,
)
for (const name of chosen) {
  console.log(`\n${name}`)
  await PARTS.get(name)?.()
}
