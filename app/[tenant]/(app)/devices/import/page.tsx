import { importPage } from '@/app/[tenant]/(app)/_records/pages'

export const metadata = { title: 'Import devices' }
export default importPage('devices')
