import type { Metadata } from 'next'

export { ForgotPasswordPage as default } from '@/app/_account/links/pages'

export const metadata: Metadata = { title: 'Forgot your password?' }
