const ERRORS = String.raw`#(?:N/A|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!)$`
const ACTIVE = String.raw`(?:[\t\r]|\s*[=+\-@＝＋－＠]|${ERRORS})`
const NEEDS_GUARD = new RegExp(`^'*${ACTIVE}`)
const GUARDED = new RegExp(`^'+${ACTIVE}`)

export const FORMULA_ERROR = new RegExp(`^${ERRORS}`)

/**
 * Puts an apostrophe before CSV text that a spreadsheet would evaluate. Text that already looks guarded gets
 * another, so that `unguard` is the exact inverse.
 */
export function guard(text: string): string {
  return NEEDS_GUARD.test(text) ? `'${text}` : text
}

export function unguard(text: string): string {
  return GUARDED.test(text) ? text.slice(1) : text
}
