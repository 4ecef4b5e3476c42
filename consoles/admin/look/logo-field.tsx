import { useRef, useState, type ReactNode } from 'react'
import { LOGO_TOO_LARGE, LOGO_TYPES, MAX_LOGO_BYTES, NOT_A_LOGO } from '@/platform/theme/logo-limits'
import { Button } from '@/ui/button'
import { TextField } from '@/ui/form/fields'
import { formatBytes } from '@/ui/format'

interface LogoFieldProps {
  /** The logo that saving would leave. */
  logo: string | undefined
  onChange: (logo: string | undefined) => void
}

function dataUrl(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(reader.result as string)
    reader.onerror = () => reject(new Error(NOT_A_LOGO))
    reader.readAsDataURL(file)
  })
}

/** The server checks the file again. Checking here keeps one that is too large to send from losing the form. */
export function LogoField({ logo, onChange }: LogoFieldProps): ReactNode {
  const input = useRef<HTMLInputElement>(null)
  const [fault, setFault] = useState<string>()
  const [saved] = useState(logo)

  function drop(left: string | undefined, reason?: string): void {
    if (input.current) input.current.value = ''
    setFault(reason)
    onChange(left)
  }

  async function choose(file: File | undefined): Promise<void> {
    if (!file) return drop(saved)
    if (file.size > MAX_LOGO_BYTES) return drop(saved, LOGO_TOO_LARGE)
    try {
      // Not a blob URL, which would have this page's origin if it were opened by itself.
      const image = Object.assign(new Image(), { src: await dataUrl(file) })
      await image.decode()
      setFault(undefined)
      onChange(image.src)
    } catch {
      drop(saved, NOT_A_LOGO)
    }
  }

  return (
    <>
      <TextField
        ref={input}
        type="file"
        name="logo"
        label="Logo"
        accept={LOGO_TYPES.join()}
        hint={`PNG, JPEG, GIF, WebP or SVG, up to ${formatBytes(MAX_LOGO_BYTES)}. It is also the browser tab's icon.`}
        error={fault}
        onChange={(event) => void choose(event.target.files?.[0])}
        suffix={logo && <Button onClick={() => drop(undefined)}>Remove logo</Button>}
        className="col-span-full"
      />
      {saved && !logo && <input type="hidden" name="removeLogo" value="on" />}
    </>
  )
}
