import type { FeatureNode } from '@/platform/features/feature-tree'

export const WRITE_FEATURES = {
  create: { label: 'Create', role: 'member' },
  edit: { label: 'Edit', role: 'member' },
  delete: { label: 'Delete', role: 'member' },
} as const satisfies Record<string, FeatureNode>

/** The children of a resource's feature, each named as the controller's action that it guards. */
export const RESOURCE_FEATURES = {
  ...WRITE_FEATURES,
  import: { label: 'Import', role: 'member' },
  export: { label: 'Export' },
} as const satisfies Record<string, FeatureNode>
