import type { ReactNode } from 'react'
import { SelectField } from '@/ui/form/fields'

export function PackageField({
  packages,
  chosen,
}: {
  packages: readonly string[]
  chosen: string | null
}): ReactNode {
  const options = packages.map((name) => ({ value: name, label: name }))
  if (chosen !== null && !packages.includes(chosen))
    options.push({ value: chosen, label: `${chosen} (missing)` })
  return (
    <SelectField
      name="package"
      label="Package"
      placeholder="None"
      options={options}
      defaultValue={chosen ?? ''}
      hint="A folder under tenants/, with code of the tenant's own."
    />
  )
}
