import type { LookupAddress } from 'node:dns'
import { lookup } from 'node:dns/promises'
import { once } from 'node:events'
import { request as plainRequest, type IncomingMessage } from 'node:http'
import { request as secureRequest } from 'node:https'
import { Readable } from 'node:stream'
import { allowInsecureRequests, customFetch, type HttpRequestOptions } from 'oauth4webapi'
import { Problem } from '@/platform/errors/problem'
import { readAtMost } from '@/platform/limits/read-at-most'
import type { Settings } from '@/platform/settings/settings'
import { addressFault } from './address-policy'

const TIMEOUT_MS = 10_000
const MAX_REPLY_BYTES = 1024 * 1024

const FAULTS = {
  private: 'is at a private address, which the operator of this installation has not allowed',
  unencrypted: 'must be reached by https',
}

/** The addresses of a provider's URL, provided that every one of them may be connected to. */
export async function permittedAddresses(settings: Settings, url: URL): Promise<LookupAddress[]> {
  if (!/^https?:$/.test(url.protocol))
    throw new Problem('invalid', 'The provider names a URL that is not https.')
  const addresses = await lookup(url.hostname.replace(/^\[|\]$/g, ''), { all: true }).catch(() => {
    throw new Problem('invalid', `The host ${url.hostname} was not found.`)
  })
  for (const { address } of addresses) {
    const fault = addressFault(address, url.protocol, settings.FREEHOLD_SSO_PRIVATE_NETWORKS)
    if (fault) throw new Problem('invalid', `${url.hostname} ${FAULTS[fault]}.`)
  }
  return addresses
}

interface Call {
  method: string
  headers: Record<string, string>
  body?: URLSearchParams
}

/**
 * The only way to a tenant's provider. It connects to the very addresses that it checked, so a name cannot be pointed
 * elsewhere in between. It follows no redirect, and bounds the reply in time and size.
 */
export async function providerFetch(settings: Settings, href: string, call: Call): Promise<Response> {
  const url = new URL(href)
  const addresses = await permittedAddresses(settings, url)
  const request = (url.protocol === 'https:' ? secureRequest : plainRequest)(url, {
    method: call.method,
    headers: call.headers,
    agent: false,
    signal: AbortSignal.timeout(TIMEOUT_MS),
    lookup: (_, { all }, found) =>
      all ? found(null, addresses) : found(null, addresses[0]?.address ?? '', addresses[0]?.family),
  })
  try {
    const [reply] = (await once(request.end(call.body?.toString()), 'response')) as [IncomingMessage]
    const body = await readAtMost(Readable.toWeb(reply) as ReadableStream<Uint8Array>, MAX_REPLY_BYTES)
    if (!body) throw new Error('its reply is larger than 1 MB')
    const headers = { 'content-type': reply.headers['content-type'] ?? '' }
    return new Response(body.length > 0 ? body : null, { status: reply.statusCode, headers })
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    const reason = code === 'ABORT_ERR' ? 'it took too long' : (code ?? message)
    throw new Problem('invalid', `${url.host} gave no usable answer: ${reason}.`)
  } finally {
    request.on('error', () => undefined).destroy()
  }
}

/** oauth4webapi's options. `providerFetch` decides where plain http will do. */
export function throughGuard(settings: Settings): HttpRequestOptions<string, URLSearchParams | undefined> {
  return { [allowInsecureRequests]: true, [customFetch]: (url, call) => providerFetch(settings, url, call) }
}
