import autocannon from 'autocannon'
import type { HttpClient } from '@/testing/http-client'

const CONNECTIONS = 16

/** One request, and text that only the right reply to it holds. */
export interface Probe {
  client: HttpClient
  path: string
  expected: string
}

interface Load {
  perSecond: number
  /** Milliseconds, of each request. */
  latencies: number[]
}

/** Sends the probes in turn to one port of loopback, for some seconds or requests, and fails on any wrong reply. */
function drive(
  probes: readonly Probe[],
  extent: { connections: number; duration?: number; amount?: number },
): Promise<Load> {
  const latencies: number[] = []
  let turn = 0
  let wrong: string | undefined
  const request: autocannon.Request = {
    setupRequest(base, context) {
      const { client, path, expected } = probes[turn++ % probes.length] as Probe
      Object.assign(context, { expected })
      const headers = {
        host: `${client.host}:${client.port}`,
        cookie: client.cookieHeader,
        ...client.headers,
      }
      return { ...base, path, headers }
    },
    onResponse(status, body, context) {
      if (status !== 200 || !body.includes((context as Probe).expected))
        wrong ??= `${status} ${body.slice(0, 300)}`
    },
  }
  return new Promise((resolve, reject) => {
    const url = `http://127.0.0.1:${probes[0]?.client.port}`
    const running = autocannon(
      { url, requests: [request], timeout: 60, sampleInt: 100, ...extent },
      (error, result) => {
        const fault: unknown =
          error ?? wrong ?? (result.errors > 0 ? `${result.errors} requests failed` : undefined)
        if (fault) reject(new Error('A reply was wrong.', { cause: fault }))
        else resolve({ perSecond: latencies.length / result.duration, latencies })
      },
    )
    running.on('response', (_client, _status, _bytes, ms) => latencies.push(ms))
  })
}

export async function throughput(probes: readonly Probe[], seconds = 3): Promise<number> {
  return (await drive(probes, { connections: CONNECTIONS, duration: seconds })).perSecond
}

/** One request at a time, once through the probes or for some seconds. */
export async function latencies(probes: readonly Probe[], seconds?: number): Promise<number[]> {
  return (
    await drive(probes, { connections: 1, ...(seconds ? { duration: seconds } : { amount: probes.length }) })
  ).latencies
}

/** A page of 25 jobs that must have this total. */
export function jobsProbe(client: HttpClient, total: number, query = ''): Probe {
  return { client, path: `/api/v1/jobs?pageSize=25${query}`, expected: `"total":${total},` }
}
