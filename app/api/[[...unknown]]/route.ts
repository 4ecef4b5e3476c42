import { problemBody, problemReply } from '@/platform/api/replies'

/** These paths skip the middleware, so without this route "api" would be taken for a tenant's segment. */
function notFound(): Response {
  return problemReply(problemBody(404, 'There is nothing at this address. The API is under /api/v1.'))
}

export { notFound as DELETE, notFound as GET, notFound as PATCH, notFound as POST, notFound as PUT }
