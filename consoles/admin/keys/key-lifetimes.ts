import { invalidField } from '@/platform/errors/problem'

const DAY_MS = 24 * 60 * 60 * 1000

export const KEY_LIFETIMES = [
  { value: '7', label: 'In 7 days' },
  { value: '30', label: 'In 30 days' },
  { value: '90', label: 'In 90 days' },
  { value: '365', label: 'In a year' },
  { value: 'never', label: 'Never' },
]

export function expiryOf(lifetime: string | undefined): Date | undefined {
  if (!KEY_LIFETIMES.some(({ value }) => value === lifetime))
    throw invalidField('lifetime', 'Choose when the key expires.')
  return lifetime === 'never' ? undefined : new Date(Date.now() + Number(lifetime) * DAY_MS)
}
