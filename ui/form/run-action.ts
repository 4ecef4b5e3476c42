import { unstable_rethrow } from 'next/navigation'
import { IDLE, type FormAction, type FormState } from './form-state'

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
    unstable_rethrow(error)
    console.error(error)
    return {
      status: 'error',
      message:
        'The server did not confirm this. Check your connection and whether it took effect, then try again.',
    }
  }
}
