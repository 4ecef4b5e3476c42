import { errorReply } from '@/platform/api/replies'
import { swaggerAsset } from '@/platform/api/swagger-ui'
import { currentPlatform } from '@/platform/platform'

export async function GET(_: Request, { params }: { params: Promise<{ file: string }> }): Promise<Response> {
  const platform = currentPlatform()
  return swaggerAsset(platform, (await params).file).catch((error: unknown) => errorReply(platform, error))
}
