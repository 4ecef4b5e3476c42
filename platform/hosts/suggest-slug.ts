import { fold } from '@/platform/resource/fold'

/** A subdomain made from a name, or nothing if the name has no Latin letter or digit. It may be reserved or taken. */
export function suggestSlug(name: string): string {
  const words =
    fold(name)
      .replace(/['’]/g, '')
      .match(/[a-z0-9]+/g) ?? []
  return words.join('-').slice(0, 63).replace(/-$/, '')
}
