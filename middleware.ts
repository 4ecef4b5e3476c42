import { NextResponse, type NextRequest } from 'next/server'
import { rewritePath } from '@/platform/hosts/rewrite'

/** Rewrites every host to its segment. It reads no database and authorises nothing. */
export function middleware(request: NextRequest): NextResponse {
  const host = request.headers.get('x-forwarded-host') ?? request.headers.get('host') ?? ''
  const url = request.nextUrl.clone()
  url.pathname = rewritePath(host, url.pathname, process.env.FREEHOLD_ROOT_DOMAIN ?? 'localhost')
  return NextResponse.rewrite(url)
}

// The API and assets select their tenant themselves: this hop halves throughput and cuts bodies short at 10 MB.
export const config = {
  matcher: ['/((?!api/|api$|_next/|content/|robots\\.txt$|favicon\\.(?:ico|svg)$).*)'],
}
