import type { ComponentProps, ReactNode } from 'react'
import { TextField } from '@/ui/form/fields'

type Props = { rootDomain: string } & Omit<ComponentProps<typeof TextField>, 'name' | 'label'>

export function SubdomainField({ rootDomain, ...props }: Props): ReactNode {
  return (
    <TextField
      name="slug"
      label="Subdomain"
      suffix={<span className="block max-w-40 truncate">.{rootDomain}</span>}
      autoComplete="off"
      autoCapitalize="none"
      spellCheck={false}
      required
      {...props}
    />
  )
}
