import { editPage } from '@/app/[tenant]/(app)/_records/pages'

export const metadata = { title: 'Edit device' }
export default editPage('devices')
