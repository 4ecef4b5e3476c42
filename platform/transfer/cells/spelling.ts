import { fold } from '@/platform/resource/fold'

/** Headers, choices and month names are compared without case, accents, spaces or punctuation. */
export function spelling(text: string): string {
  return fold(text).replace(/[^\p{L}\p{N}]/gu, '')
}
