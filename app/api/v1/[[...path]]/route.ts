import { application } from '@/application'
import { createApi } from '@/platform/api/create-api'
import { currentPlatform } from '@/platform/platform'

const api = createApi(application)

function handle(request: Request): Promise<Response> {
  return api(currentPlatform(), request)
}

export { handle as DELETE, handle as GET, handle as PATCH, handle as POST, handle as PUT }
