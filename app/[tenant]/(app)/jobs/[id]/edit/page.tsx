import { editPage } from '@/app/[tenant]/(app)/_records/pages'

export const metadata = { title: 'Edit job' }
export default editPage('jobs')
