'use client'

import { useState, type ChangeEvent, type ReactNode } from 'react'
import { HEX_COLOUR, longHex } from '@/platform/theme/contrast'
import { contrastWarnings } from '@/platform/theme/contrast-warnings'
import { FONT_NAMES } from '@/platform/theme/fonts'
import type { LookSettings } from '@/platform/theme/save-look'
import { completeTheme, type Theme } from '@/platform/theme/theme-defaults'
import { Alert } from '@/ui/alert'
import { Button } from '@/ui/button'
import { Card, Section } from '@/ui/card'
import { SelectField, TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import { FieldGrid, FormActions } from '@/ui/form/form-layout'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'
import { ColourField } from './colour-field'
import { LogoField } from './logo-field'
import { LookPreview } from './look-preview'

type Draft = Partial<Record<keyof LookSettings, string>>

interface LookFormProps {
  saved: LookSettings
  action: FormAction
}

const FONT_OPTIONS = FONT_NAMES.map((name) => ({ value: name, label: name }))

/** What is half typed, or no colour at all, shows as the default. */
function themeOf(draft: Draft): Theme {
  const colour = (typed = ''): string | undefined =>
    HEX_COLOUR.test(typed.trim()) ? longHex(typed.trim()) : undefined
  return completeTheme({
    brand: colour(draft.brand),
    ground: colour(draft.ground),
    font: FONT_NAMES.find((name) => name === draft.font),
    headingFont: FONT_NAMES.find((name) => name === draft.headingFont),
    logo: draft.logo,
  })
}

function LookEditor({ saved, action, onDiscard }: LookFormProps & { onDiscard: () => void }): ReactNode {
  const [draft, setDraft] = useState<Draft>(saved)
  const theme = themeOf(draft)
  const warnings = contrastWarnings(theme)
  const changed = (Object.keys(draft) as (keyof Draft)[]).some(
    (key) => (draft[key] || undefined) !== saved[key],
  )
  const set = (key: keyof Draft) => (value: string | undefined) =>
    setDraft((last) => ({ ...last, [key]: value }))
  const bind = (
    key: keyof Draft,
  ): { name: string; value: string; onChange: (event: ChangeEvent<{ value: string }>) => void } => ({
    name: key,
    value: draft[key] ?? '',
    onChange: (event) => set(key)(event.target.value),
  })

  return (
    <div className="grid grid-cols-1 items-start gap-5 xl:grid-cols-[minmax(0,7fr)_minmax(0,5fr)]">
      <Card>
        <Form action={action} toastOnDone>
          <FieldGrid>
            <TextField
              {...bind('name')}
              label="Name"
              hint="In the sidebar, at sign-in and in mail."
              required
            />
            <TextField {...bind('title')} label="Title" hint="In the browser's tab." required />
            <ColourField
              name="brand"
              label="Brand colour"
              hint="The sidebar, buttons and links."
              typed={draft.brand ?? ''}
              colour={theme.brand}
              onChange={set('brand')}
            />
            <ColourField
              name="ground"
              label="Background"
              hint="Blank follows the brand colour."
              typed={draft.ground ?? ''}
              colour={theme.ground}
              onChange={set('ground')}
            />
            <SelectField {...bind('font')} label="Font" placeholder="Default" options={FONT_OPTIONS} />
            <SelectField
              {...bind('headingFont')}
              label="Heading font"
              placeholder="Same as the text"
              options={FONT_OPTIONS}
            />
            <LogoField logo={draft.logo} onChange={set('logo')} />
          </FieldGrid>
          <FormActions>
            <SubmitButton>Save</SubmitButton>
            {changed && (
              <Button variant="ghost" onClick={onDiscard}>
                Discard changes
              </Button>
            )}
          </FormActions>
        </Form>
      </Card>
      <Section className="xl:sticky xl:top-6">
        <LookPreview name={draft.name ?? ''} title={draft.title ?? ''} theme={theme} />
        {warnings.length > 0 && (
          <Alert tone="warning" title="Low contrast">
            {warnings.map((warning) => (
              <p key={warning}>{warning}</p>
            ))}
          </Alert>
        )}
      </Section>
    </div>
  )
}

/** The editor starts afresh from each saved look, which also empties its file input. */
export function LookForm(props: LookFormProps): ReactNode {
  const [discards, setDiscards] = useState(0)
  return (
    <LookEditor
      key={JSON.stringify([props.saved, discards])}
      {...props}
      onDiscard={() => setDiscards(discards + 1)}
    />
  )
}
