import { detailPage } from '@/app/[tenant]/(app)/_records/pages'

export const metadata = { title: 'Device' }
export default detailPage('devices')
