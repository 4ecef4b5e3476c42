import { listPage } from '@/app/[tenant]/(app)/_records/pages'

export const metadata = { title: 'Jobs' }
export default listPage('jobs')
