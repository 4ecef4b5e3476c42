import { application } from '@/application'
import { createGuard } from '@/platform/next/guard'

export const { enterTenant, visitTenant, enterOperator, visitRoot } = createGuard(application)
