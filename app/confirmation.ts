import { Problem } from '@/platform/errors/problem'

/** For what replaces a tenant's data. The browser asks too, but its page may be older than a rename. */
export function checkConfirmation({ slug }: { slug: string }, typed = ''): void {
  if (typed.trim() !== slug) throw new Problem('invalid', `Nothing was changed. Type ${slug} to confirm.`)
}
