import { importPage } from '@/app/[tenant]/(app)/_records/pages'

export const metadata = { title: 'Import jobs' }
export default importPage('jobs')
