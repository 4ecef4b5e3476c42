import type { ReactNode } from 'react'

/** Two columns of fields, one on a phone. A field with `className="col-span-full"` takes both. */
export function FieldGrid({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">{children}</div>
}

export function FormActions({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex flex-wrap items-center gap-2 pt-1">{children}</div>
}
