/** The form in which text is compared, searched and sorted: NFKD, combining marks dropped, lower case. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
}
