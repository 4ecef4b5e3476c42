import type { Metadata } from 'next'

export { InvitationPage as default } from '@/app/_account/links/pages'

export const metadata: Metadata = { title: 'Invitation' }
