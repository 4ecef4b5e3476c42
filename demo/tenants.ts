import type { NewTenant } from '@/platform/tenants/create-tenant'

export const SMALL_PLAN = {
  name: 'starter',
  label: 'Starter',
  features: { devices: false, 'jobs.export': false },
  maxUsers: 10,
  rateLimit: 1200,
}

export const DEMO_TENANTS: NewTenant[] = [
  {
    slug: 'acme',
    name: 'Acme',
    title: 'Acme Field Services',
    theme: { brand: '#A1312E', font: 'Georgia' },
  },
  {
    slug: 'globex',
    name: 'Globex',
    title: 'Globex Computer Supply',
    package: 'globex',
    theme: { brand: '#31732E', font: 'Courier New', logo: '/content/logo.svg' },
  },
  {
    slug: 'initech',
    name: 'Initech',
    title: 'Initech Office Support',
    plan: SMALL_PLAN.name,
  },
]
