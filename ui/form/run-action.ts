import { unstable_rethrow } from 'next/navigation'
import { toast } from '@/ui/toast'
import { IDLE, type FormAction, type FormState } from './form-state'

/** What Next.js throws for an action that called `notFound()` or `forbidden()`. */
function isRefusal(error: unknown): boolean {
  return (
    error instanceof Error && 'digest' in error && String(error.digest).startsWith('NEXT_HTTP_ERROR_FALLBACK')
  )
}

/** Turns a failed request into an error state, since an error page would discard what was typed. */
export async function runAction<T>(
  action: FormAction<T>,
  previous: FormState<T>,
  data: FormData,
): Promise<FormState<T>> {
  try {
    // An action that redirects has no result.
    return (await action(previous, data)) ?? IDLE
  } catch (error) {
    // The page is drawn again first, and if that takes the button away, no error page follows.
    if (isRefusal(error)) toast('That was refused: it is no longer available to you.', 'danger')
    unstable_rethrow(error)
    console.error(error)
    return {
      status: 'error',
      message:
        'The server did not confirm this. Check your connection and whether it took effect, then try again.',
    }
  }
}
