import { createPage } from '@/app/[tenant]/(app)/_records/pages'

export const metadata = { title: 'New job' }
export default createPage('jobs')
