import { NextResponse, type NextRequest } from 'next/server'

/** /edge/jobs is /jobs behind a rewrite that does nothing else. No other path comes through here. */
export function middleware(request: NextRequest): NextResponse {
  return NextResponse.rewrite(new URL('/jobs', request.url))
}

export const config = { matcher: '/edge/jobs' }
