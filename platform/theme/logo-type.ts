import { GIF } from 'image-size/types/gif'
import { JPG } from 'image-size/types/jpg'
import { PNG } from 'image-size/types/png'
import { WEBP } from 'image-size/types/webp'
import { SaxesParser, type SaxesTagNS } from 'saxes'
import { invalidField, isProblem } from '@/platform/errors/problem'
import { LOGO_TOO_LARGE, MAX_LOGO_BYTES, MAX_LOGO_PIXELS, NOT_A_LOGO, type LogoType } from './logo-limits'

// Only these formats' readers see an upload, not the library's twenty.
const RASTERS = [
  ['image/png', PNG],
  ['image/jpeg', JPG],
  ['image/gif', GIF],
  ['image/webp', WEBP],
] as const

const SVG = 'http://www.w3.org/2000/svg'
const HTML = 'http://www.w3.org/1999/xhtml'
const MAX_DEPTH = 100

function isActive({ local, uri, attributes }: SaxesTagNS): boolean {
  return (
    local === 'script' ||
    uri === HTML ||
    Object.values(attributes).some(
      (attribute) =>
        (attribute.uri === '' && attribute.local.startsWith('on')) ||
        /javascript:/i.test(attribute.value.replace(/\s/g, '')),
    )
  )
}

function checkSvg(bytes: Uint8Array): void {
  const parser = new SaxesParser({ xmlns: true })
  let depth = 0
  parser.on('opentag', (tag) => {
    if (depth === 0 && (tag.local !== 'svg' || tag.uri !== SVG)) throw invalidField('logo', NOT_A_LOGO)
    if (++depth > MAX_DEPTH) throw invalidField('logo', `That SVG nests more than ${MAX_DEPTH} levels deep.`)
    if (isActive(tag))
      throw invalidField('logo', 'That SVG holds script or HTML. Export it as a plain SVG, or as a PNG.')
  })
  parser.on('closetag', () => depth--)
  parser.on('doctype', (doctype) => {
    if (doctype.includes('['))
      throw invalidField('logo', 'That SVG declares entities. Export it as a plain SVG, or as a PNG.')
  })
  parser.write(new TextDecoder().decode(bytes)).close()
}

function readType(bytes: Uint8Array): LogoType {
  const [type, format] = RASTERS.find(([, candidate]) => candidate.validate(bytes)) ?? []
  if (!type || !format) {
    checkSvg(bytes)
    return 'image/svg+xml'
  }
  const { width, height } = format.calculate(bytes)
  if (!(width > 0 && height > 0)) throw invalidField('logo', NOT_A_LOGO)
  if (Math.max(width, height) > MAX_LOGO_PIXELS)
    throw invalidField(
      'logo',
      `A logo can be at most ${MAX_LOGO_PIXELS} pixels wide and high, not ${width} by ${height}.`,
    )
  return type
}

/** What an upload is by its content, whatever it is called. Throws if it is not fit to be a logo. */
export function logoType(bytes: Uint8Array): LogoType {
  if (bytes.length > MAX_LOGO_BYTES) throw invalidField('logo', LOGO_TOO_LARGE)
  try {
    // A copy, since the readers look at the whole buffer behind a view.
    return readType(new Uint8Array(bytes))
  } catch (error) {
    throw isProblem(error) ? error : invalidField('logo', NOT_A_LOGO)
  }
}
