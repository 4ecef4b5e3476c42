import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { SMTPServer } from 'smtp-server'

export interface Mail {
  recipients: string[]
  /** The headers as sent, unfolded. */
  head: string
  /** Both parts, decoded. */
  body: string
  link: string
  token: string
}

/** A real SMTP server on loopback. It wants a password, and refuses recipients called `bounce`. */
export interface MailServer {
  url: string
  to(address: string): Mail[]
  close(): Promise<void>
}

function parse(recipients: string[], raw: string): Mail {
  const split = raw.indexOf('\r\n\r\n')
  const bytes = raw
    .slice(split)
    .replaceAll('=\r\n', '')
    .replace(/=([0-9A-F]{2})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  const body = Buffer.from(bytes, 'latin1').toString()
  const link = /^https?:\S+/m.exec(body)?.[0] ?? ''
  const token = new URL(link).searchParams.get('token') ?? ''
  return { recipients, head: raw.slice(0, split).replace(/\r\n\s+/g, ' '), body, link, token }
}

export async function startMailServer(): Promise<MailServer> {
  const received: Mail[] = []
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: ({ username, password }, _, done) =>
      password === 'p@ss' ? done(null, { user: username }) : done(new Error('Wrong password')),
    onRcptTo: ({ address }, _, done) =>
      done(address.startsWith('bounce@') ? new Error('No such user') : null),
    onData(stream, { envelope }, done) {
      text(stream).then((raw) => {
        received.push(
          parse(
            envelope.rcptTo.map(({ address }) => address),
            raw,
          ),
        )
        done()
      }, done)
    },
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `smtp://freehold:p%40ss@127.0.0.1:${(server.server.address() as AddressInfo).port}`,
    to: (address) => received.filter(({ recipients }) => recipients.includes(address)),
    close: () => new Promise((resolve) => server.close(resolve)),
  }
}
