import type { Metadata } from 'next'

export { ProfilePage as default } from '@/app/_account/profile/profile-page'

export const metadata: Metadata = { title: 'Your account' }
