import { listPage } from '@/app/[tenant]/(app)/_records/pages'

export const metadata = { title: 'Devices' }
export default listPage('devices')
