'use client'

import { CircleCheck } from 'lucide-react'
import { use, useEffect, useRef, useState, type ReactNode } from 'react'
import { suggestSlug } from '@/platform/hosts/suggest-slug'
import { TextField } from '@/ui/form/fields'
import { FormContext } from '@/ui/form/form-context'
import { IDLE, type FormAction, type FormState } from '@/ui/form/form-state'
import { SubdomainField } from './subdomain-field'

const PAUSE_MS = 300

interface Verdict {
  slug: string
  fault?: string
}

/** What the server says of a subdomain, once typing pauses. A form's newer answer has it asked again. */
function useVerdict(check: FormAction | undefined, slug: string, submitted: FormState): Verdict | undefined {
  const [verdict, setVerdict] = useState<Verdict & { submitted: FormState }>()
  useEffect(() => {
    if (!check || slug === '') return
    let wanted = true
    const timer = setTimeout(() => {
      const data = new FormData()
      data.set('slug', slug)
      check(IDLE, data).then(
        ({ fields, message }) => wanted && setVerdict({ slug, submitted, fault: fields?.slug ?? message }),
        // The check is only advice: sending the form gives the real answer.
        () => undefined,
      )
    }, PAUSE_MS)
    return () => {
      wanted = false
      clearTimeout(timer)
    }
  }, [check, slug, submitted])
  return verdict?.slug === slug && verdict.submitted === submitted ? verdict : undefined
}

interface Props {
  nameLabel: string
  rootDomain: string
  /** Succeeds if the subdomain that it is sent is free. */
  check?: FormAction
}

/** The subdomain follows the name until it is edited. The inputs hold their own text, so that none typed early is lost. */
export function NameAndSubdomain({ nameLabel, rootDomain, check }: Props): ReactNode {
  const { state } = use(FormContext)
  const input = useRef<HTMLInputElement>(null)
  const suggested = useRef('')
  const [slug, setSlug] = useState(state.values?.slug ?? '')
  const verdict = useVerdict(check, slug, state)

  function suggest(name: string): void {
    if (!input.current || ![suggested.current, ''].includes(input.current.value)) return
    input.current.value = suggested.current = suggestSlug(name)
    setSlug(suggested.current)
  }

  const refused = state.values?.slug === slug ? state.fields?.slug : undefined
  return (
    <>
      <TextField
        name="name"
        label={nameLabel}
        autoComplete="off"
        autoFocus
        required
        onChange={(event) => suggest(event.target.value)}
      />
      <SubdomainField
        ref={input}
        rootDomain={rootDomain}
        onChange={(event) => setSlug(event.target.value)}
        error={(verdict ? verdict.fault : refused) ?? ''}
        hint={
          <span role="status">
            {verdict && !verdict.fault && (
              <span className="flex gap-1.5 wrap-anywhere text-success">
                <CircleCheck className="mt-0.5 size-3.5" />
                {slug.trim().toLowerCase()}.{rootDomain} is free.
              </span>
            )}
            {verdict?.fault && <span className="sr-only">That subdomain is not available.</span>}
            {!verdict && !refused && 'Lower-case letters, digits and hyphens.'}
          </span>
        }
      />
    </>
  )
}
