import { createPage } from '@/app/[tenant]/(app)/_records/pages'

export const metadata = { title: 'New device' }
export default createPage('devices')
