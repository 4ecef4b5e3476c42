import { application } from '@/application'
import { errorReply } from '@/platform/api/replies'
import { swaggerPage } from '@/platform/api/swagger-ui'
import { currentPlatform } from '@/platform/platform'

export function GET({ headers }: Request): Promise<Response> {
  const platform = currentPlatform()
  return swaggerPage(platform, application, headers).catch((error: unknown) => errorReply(platform, error))
}
