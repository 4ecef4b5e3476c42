import type { FeatureTree } from './feature-tree'

export const platformFeatures = {
  api: { label: 'REST API' },
  account: {
    label: 'Accounts',
    children: {
      login: { label: 'Sign in with a password' },
      register: { label: 'Self-registration', default: false },
      sso: { label: 'Single sign-on' },
    },
  },
} as const satisfies FeatureTree
