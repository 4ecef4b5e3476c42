/** The browser at the other end, as far as it can be known. */
export interface Visitor {
  address: string
  userAgent: string
}

/** The server has already reduced `x-forwarded-for` to the one address that it can vouch for. */
export function visitorOf(headers: Pick<Headers, 'get'>): Visitor {
  return {
    address: headers.get('x-forwarded-for') ?? '',
    userAgent: (headers.get('user-agent') ?? '').slice(0, 300),
  }
}
