import { request, type IncomingHttpHeaders } from 'node:http'
import { buffer } from 'node:stream/consumers'

export interface Reply {
  status: number
  headers: IncomingHttpHeaders
  bytes: Buffer
  text: string
  json<T = Record<string, unknown>>(): T
}

export interface Call {
  method?: string
  headers?: Record<string, string>
  body?: string | Uint8Array
  json?: unknown
  form?: Record<string, string>
}

/**
 * Talks to a server on loopback as one host, keeping cookies and following no redirects. Node does not resolve
 * `*.localhost` everywhere and `fetch` will not set `Host`, hence `node:http`.
 */
export class HttpClient {
  readonly cookies = new Map<string, string>()

  constructor(
    readonly port: number,
    readonly host: string,
    readonly headers: Record<string, string> = {},
  ) {}

  get origin(): string {
    return `http://${this.host}:${this.port}`
  }

  get cookieHeader(): string {
    return [...this.cookies].map((pair) => pair.join('=')).join('; ')
  }

  /** The same caller, with the same cookies, at another host or port. */
  at(host: string, port = this.port): HttpClient {
    const other = new HttpClient(port, host, this.headers)
    for (const [name, value] of this.cookies) other.cookies.set(name, value)
    return other
  }

  send(path: string, call: Call = {}): Promise<Reply> {
    const body = call.form
      ? new URLSearchParams(call.form).toString()
      : call.json === undefined
        ? call.body
        : JSON.stringify(call.json)
    const headers = {
      host: `${this.host}:${this.port}`,
      ...(this.cookies.size > 0 && { cookie: this.cookieHeader }),
      ...(call.form && { 'content-type': 'application/x-www-form-urlencoded' }),
      ...(call.json !== undefined && { 'content-type': 'application/json' }),
      ...this.headers,
      ...call.headers,
    }
    const method = call.method ?? (body === undefined ? 'GET' : 'POST')
    return new Promise((resolve, reject) => {
      const sent = request({ host: '127.0.0.1', port: this.port, path, method, headers }, (response) => {
        for (const line of response.headers['set-cookie'] ?? []) {
          const [, name = '', value] = /^([^=]+)=([^;]*)/.exec(line) ?? []
          if (value) this.cookies.set(name, value)
          else this.cookies.delete(name)
        }
        buffer(response).then((bytes) => {
          const text = bytes.toString()
          resolve({
            status: response.statusCode ?? 0,
            headers: response.headers,
            bytes,
            text,
            json: <T>() => JSON.parse(text) as T,
          })
        }, reject)
      })
      sent.on('error', reject).end(body)
    })
  }

  /** Posts to one of next-auth's endpoints as its client does. Returns next-auth's error, if any. */
  async nextAuth(endpoint: string, fields: Record<string, string> = {}): Promise<string | null> {
    const { csrfToken } = (await this.send('/api/auth/csrf')).json<{ csrfToken: string }>()
    const reply = await this.send(`/api/auth/${endpoint}`, { form: { ...fields, csrfToken, json: 'true' } })
    return new URL(reply.json<{ url: string }>().url).searchParams.get('error')
  }

  async signIn(email: string, password: string): Promise<this> {
    const error = await this.nextAuth('callback/credentials', { email, password })
    if (error) throw new Error(`${email} could not sign in to ${this.host}: ${error}`)
    return this
  }
}
