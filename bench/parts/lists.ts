import assert from 'node:assert/strict'
import { jobs } from '@/modules/jobs'
import type { HttpClient } from '@/testing/http-client'
import { COMMON_WORD, RARE_MATCHES, RARE_WORD } from '../jobs'
import { jobsProbe, type Probe } from '../load'
import { alternate, timed } from '../measure'
import { compare } from '../report'

export interface Sized {
  client: HttpClient
  rows: number
}

type Case = (tenant: Sized) => Probe

function ask({ client, path, expected }: Probe): Promise<number> {
  return timed(async () => {
    const { text } = await client.send(path)
    assert(text.includes(expected), `${path} gave ${text.slice(-200)}`)
  })
}

const SORTS = Object.entries(jobs.fields)
  .filter(([, field]) => !('list' in field && field.list === false))
  .flatMap(([name]) => [name, `-${name}`])

const CASES: [work: string, atMost: number, probe: Case][] = [
  ['status filter', 3, ({ client, rows }) => jobsProbe(client, rows / 4, '&status=done')],
  ['rare word', 3, ({ client }) => jobsProbe(client, RARE_MATCHES, `&q=${RARE_WORD}`)],
  ['middle page', 15, ({ client, rows }) => jobsProbe(client, rows, `&sort=name&page=${rows / 50}`)],
  ['common word', 15, ({ client, rows }) => jobsProbe(client, rows / 8, `&q=${COMMON_WORD}`)],
]

/** Lists of a million jobs against lists of ten thousand, over HTTP, one request at a time. */
export async function compareLists(engine: string, large: Sized, small: Sized): Promise<void> {
  let edits = 0
  async function afterWrite(tenant: Sized, probe: Case): Promise<number> {
    const { status } = await tenant.client.send('/api/v1/jobs/2', {
      method: 'PATCH',
      json: { amount: ++edits },
    })
    assert.equal(status, 200)
    return ask(probe(tenant))
  }
  const repeated = (probe: Case): Promise<readonly [number, number]> =>
    alternate(
      15,
      () => ask(probe(large)),
      () => ask(probe(small)),
    )
  const written = async (probe: Case): Promise<void> =>
    compare(
      '    first read after a write',
      await alternate(
        5,
        () => afterWrite(large, probe),
        () => afterWrite(small, probe),
      ),
      'ms',
    )

  console.log(`1,000,000 jobs : 10,000, on ${engine}`)
  const orders = []
  for (const sort of SORTS) {
    const probe: Case = ({ client, rows }) => jobsProbe(client, rows, `&sort=${sort}`)
    const sides = await repeated(probe)
    orders.push({ sort, probe, sides, ratio: sides[0] / sides[1] })
  }
  const worst = orders.reduce((a, b) => (b.ratio > a.ratio ? b : a))
  compare(`  first page, worst of ${SORTS.length} orders (${worst.sort})`, worst.sides, 'ms', { atMost: 3 })
  await written(worst.probe)
  for (const [work, atMost, probe] of CASES) {
    compare(`  ${work}`, await repeated(probe), 'ms', { atMost })
    await written(probe)
  }
}
