import type { Metadata } from 'next'

export { ResetPasswordPage as default } from '@/app/_account/links/pages'

export const metadata: Metadata = { title: 'Choose a new password' }
