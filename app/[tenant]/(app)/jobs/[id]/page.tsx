import { detailPage } from '@/app/[tenant]/(app)/_records/pages'

export const metadata = { title: 'Job' }
export default detailPage('jobs')
