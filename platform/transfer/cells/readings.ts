/**
 * What a text means under each of two conventions: decimal point or comma, day or month first. Undefined where it
 * means nothing under that one.
 */
export type Readings = readonly [first: string | undefined, second: string | undefined]

export const UNREADABLE: Readings = [undefined, undefined]
