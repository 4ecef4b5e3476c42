import type { Site } from '@/platform/hosts/find-site'
import { DEFAULT_THEME, type Theme } from './theme'

export interface Look {
  name: string
  title: string
  theme: Theme
}

export const DEFAULT_LOOK: Look = { name: 'Freehold', title: 'Freehold', theme: DEFAULT_THEME }

export function lookOf(site: Site): Look {
  if (site.kind !== 'tenant') return DEFAULT_LOOK
  const { name, title, theme } = site.tenant
  return { name, title, theme }
}
