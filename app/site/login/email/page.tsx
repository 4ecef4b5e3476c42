import type { Metadata } from 'next'

export { ConfirmEmailPage as default } from '@/app/_account/links/pages'

export const metadata: Metadata = { title: 'Confirm your address' }
