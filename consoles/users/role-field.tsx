import type { ReactNode } from 'react'
import { ROLE_LABELS, ROLES, type Role } from '@/platform/users/roles'
import { SelectField } from '@/ui/form/fields'

export function RoleField({ role }: { role: Role }): ReactNode {
  return (
    <SelectField
      name="role"
      label="Role"
      defaultValue={role}
      options={ROLES.map((value) => ({ value, label: ROLE_LABELS[value] }))}
      hint="Viewers read, members also write, and admins also manage this site."
    />
  )
}
