const ALPHABETS = [
  'àâæçéèêëîïôœùûü',
  'äöüßé',
  'áéíóúüñ',
  'áâãàçéêíóôõú',
  'àèéìòù',
  'æøåé',
  'åäöé',
  'áéíóúëïöü',
]
/** Other code pages keep letters where Windows-1252 has these signs. */
const SIGN_BESIDE_LETTER = /[a-z][£¥¤¢§¦¨¯¬¸¹¶±¼½¾¿¡×÷†‡ˆ˜‰‚„‹]|[£¥¤¢§¦¨¯¬¸¹¶±¼½¾†‡ˆ˜‰³²][a-z]/i
const SIGN_INSIDE_WORD = /\p{L}[^\p{L}\p{ASCII}’‘´–—·\u00a0\u00ad]\p{L}/u
const NOT_ASCII = /\P{ASCII}/gu

/**
 * Every byte is some character in Windows-1252, so decoding proves nothing. This finds a word that no Western
 * European language would write, which is what text in another code page turns into.
 */
export function implausibleWord(text: string): string | undefined {
  for (const [word] of text.matchAll(/[a-zA-Z\P{ASCII}]+/gu)) {
    if (word.search(NOT_ASCII) >= 0 && !isPlausible(word)) return word
  }
  return undefined
}

function isPlausible(word: string): boolean {
  if (word.includes('\ufffd') || SIGN_BESIDE_LETTER.test(word) || SIGN_INSIDE_WORD.test(word)) return false
  if (/[^\p{ASCII}\u00a0]{4}|[ÂÃ][^\p{L}\p{ASCII}]|â€|\p{Ll}[À-Þ]|^[^\p{ASCII}\u00a0]{3}$/u.test(word))
    return false
  // Italian has ì and ò only at the end of a word; elsewhere they are Czech ě and ň.
  if (/ì\p{L}|^è\p{L}{3}/iu.test(word)) return false
  const letters =
    word
      .replace(/[ªºµ]/g, '')
      .toLowerCase()
      .match(/[^\P{L}a-z]/gu) ?? []
  return ALPHABETS.some((alphabet) => letters.every((letter) => alphabet.includes(letter)))
}
