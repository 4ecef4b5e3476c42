import { createSocket } from 'node:dgram'
import { decode, encode, RECURSION_AVAILABLE } from 'dns-packet'

const SERVER_FAILURE = 2
const NO_SUCH_NAME = 3

export interface DnsServer {
  /** The value for `FREEHOLD_DNS_RESOLVER`. */
  address: string
  /** TXT records by name, each a string or its parts. */
  records: Map<string, (string | string[])[] | 'failure'>
  close(): Promise<void>
}

/** A name server on loopback that knows only what a test tells it, and asks no other. */
export async function startDnsServer(): Promise<DnsServer> {
  const records: DnsServer['records'] = new Map()
  const socket = createSocket('udp4', (message, peer) => {
    const { id, questions = [] } = decode(message)
    const name = questions[0]?.name ?? ''
    const found = records.get(name.toLowerCase())
    const code = found === undefined ? NO_SUCH_NAME : found === 'failure' ? SERVER_FAILURE : 0
    const answers = Array.isArray(found) ? found.map((data) => ({ type: 'TXT' as const, name, data })) : []
    const reply = encode({ type: 'response', id, flags: RECURSION_AVAILABLE | code, questions, answers })
    socket.send(reply, peer.port, peer.address)
  })
  await new Promise<void>((resolve) => socket.bind(0, '127.0.0.1', resolve))
  return {
    address: `127.0.0.1:${socket.address().port}`,
    records,
    close: () => new Promise((resolve) => socket.close(resolve)),
  }
}
