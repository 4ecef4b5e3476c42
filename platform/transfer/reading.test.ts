import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { jobs } from '@/modules/jobs/resource'
import { scratchFiles, workbookOf, zipOf } from './fixtures/files'
import { previewImport } from './preview-import'

const { save } = scratchFiles()
const preview = (content, options = {}) => previewImport(jobs, save(content), options)

async function column(field, content, options = {}) {
  const { rows, faults, questions } = await preview(content, options)
  expect({ faults, questions }).toEqual({ faults: [], questions: [] })
  return rows.flatMap(({ values }) => (values ? [values[field]] : []))
}

describe('a text file', () => {
  const text = 'Name,Customer\nCafé “Œuf”,Müller\nRoof,Peña\n'

  it.each(
    Object.entries({
      'UTF-8 with a mark': `\ufeff${text}`,
      'UTF-16 LE': iconv.encode(text, 'utf-16le', { addBOM: true }),
      'UTF-16 BE without a mark': iconv.encode(text, 'utf-16be'),
      'Windows-1252': iconv.encode(text, 'windows-1252'),
      'separate accents': text.normalize('NFD'),
      semicolons: text.replaceAll(',', ';'),
      tabs: text.replaceAll(',', '\t'),
      'sep=': `sep=~\r\n${text.replaceAll(',', '~')}`,
      'mixed line ends': text.replace('\n', '\r').replace('\n', '\r\n'),
      'a title and empty rows': `Jobs, March\n\n${text.replace('Roof', ',\n\nRoof')}`,
      padding: text.replaceAll(',', ' , ').replace('Name', 'JOB  name'),
    }),
  )('is read with %s', async (_, content) => {
    expect(await column('name', content)).toEqual(['Café “Œuf”', 'Roof'])
  })

  it.each([
    ['windows-1251', 'Иван Петров'],
    ['windows-1251', 'Юля'],
    ['windows-1250', 'Wałęsa'],
    ['windows-1250', 'Dvořák'],
    ['windows-1254', 'Yılmaz'],
    ['macintosh', 'Café'],
    ['cp850', 'Café'],
    ['shift_jis', '山田太郎'],
  ])('asks before reading %s "%s"', async (encoding, name) => {
    const content = iconv.encode(`Name\n${name}\n`, encoding)
    const [question] = (await preview(content)).questions
    expect(question).toMatchObject({ option: 'encoding', message: expect.stringContaining('line 2') })
    expect(question.choices.map(({ value }) => value)).toContain(encoding)
    expect(await column('name', content, { encoding })).toEqual([name])
  })

  it('keeps loose quotes and commas in a single column', async () => {
    expect(await column('name', 'Name\n5" pipe\nSmith, John\n"Big" job\n="007"')).toEqual([
      '5" pipe',
      'Smith, John',
      '"Big" job',
      '007',
    ])
  })

  it.each(['Name,Notes\nA,b\nB,"open\nC,d\n', 'Name,Notes\nA,b\nB,"open\nC,"d"\n'])(
    'names the row of an unclosed quote',
    async (content) => {
      await expect(preview(content)).rejects.toThrow(/Row 3: A quotation mark/)
    },
  )

  it('numbers rows as a spreadsheet does, and refuses those whose values have moved', async () => {
    const { faults } = await preview(
      'sep=,\nName,Customer,Notes\nA,b,"two\nlines"\n\nSmith, John,Acme,\nC\nName,Customer,Notes\n#REF!,,\n',
    )
    expect(faults.map(({ row, message }) => [row, message])).toEqual([
      [4, expect.stringContaining('4 cells where 3')],
      [5, expect.stringContaining('1 cell where 3')],
      [6, expect.stringContaining('repeats the header')],
      [7, expect.stringContaining('error of a formula')],
    ])
  })

  it('refuses an endless row at the limit', async () => {
    await expect(preview(`Name,Notes\nA,"${'x'.repeat(1_100_000)}`)).rejects.toThrow(
      /Row 2.*1,000,000 characters/,
    )
  })
})

describe('columns', () => {
  it('are reported when ignored, with the reason', async () => {
    const { columns, ignoredColumns } = await preview(
      'ID,name,Amount (USD),Amount (cents),DUE_DATE\n1,A,2,200,\n',
    )
    expect(columns.map(({ field, ignored }) => field ?? ignored)).toEqual([
      'read-only',
      'name',
      'amount',
      'unknown',
      'dueDate',
    ])
    expect(ignoredColumns).toEqual(['ID', 'Amount (cents)'])
  })

  it('must be chosen between when two give one field', async () => {
    expect((await preview('Name,name\nA,B\n')).questions).toMatchObject([{ option: 'mapping' }])
    expect(await column('name', 'Name,name\nA,B\n', { mapping: { 1: 'name' } })).toEqual(['B'])
  })

  it('can be mapped in a file with other headers or none', async () => {
    const content = 'Titel,Art\nA,x\nB,Notes\n'
    expect(await column('name', content, { mapping: { 0: 'name' } })).toEqual(['A', 'B'])
    expect(await column('name', content, { mapping: { 0: 'name' }, headerRow: 0 })).toEqual([
      'Titel',
      'A',
      'B',
    ])
    await expect(preview(content, { mapping: { 0: 'id' } })).rejects.toThrow(/No field called "id"/)
  })

  it('take choices and flags in any spelling', async () => {
    const content = 'Name,Status,Urgent\nA,IN PROGRESS,Yes\nB,in-progress,n\nC,,\n'
    expect(await column('status', content)).toEqual(['in_progress', 'in_progress', 'open'])
    expect(await column('urgent', content)).toEqual([true, false, false])
  })

  it('ask about a date order or decimal mark that nothing shows', async () => {
    const content = 'Name;Due date;Amount\nA;01/02/2024;1,250\n'
    expect((await preview(content)).questions.map(({ option }) => option)).toEqual(['dateOrder', 'decimal'])
    const { rows } = await preview(content, { dateOrder: 'mdy', decimal: ',' })
    expect(rows[0].values).toMatchObject({ dueDate: '2024-01-02', amount: '1.25' })
  })

  it('take their convention from any row, however late', async () => {
    const content = `Name;Due date;Amount\n${'A;01/02/2024;1.250\n'.repeat(5000)}B;13/02/2024;3,5\n`
    expect((await preview(content)).rows[0].values).toMatchObject({
      dueDate: '2024-02-01',
      amount: '1250.00',
    })
  })

  it('may not mix conventions or currencies', async () => {
    const { faults } = await preview('Name;Due date;Amount\nA;13/02/2024;$1.50\nB;02/13/2024;€2.50\n')
    expect(faults.map(({ message }) => message)).toEqual([
      expect.stringMatching(/month first.*row 2/),
      expect.stringMatching(/€.*row 2/),
    ])
  })
})

it('asks about a row of totals and tells of a closing note', async () => {
  const content = 'Name,Amount\nTotal refit,\nB,2\nTotal,2\n'
  expect((await preview(content)).questions).toMatchObject([
    { option: 'totals', message: expect.stringContaining('Row 4') },
  ])
  expect(await column('name', content, { totals: 'skip' })).toEqual(['Total refit', 'B'])
  expect(await column('name', content, { totals: 'import' })).toEqual(['Total refit', 'B', 'Total'])
  expect((await preview('Name,Amount\nA,1\n\nPrinted today,\n')).notices).toEqual([
    expect.stringContaining('Row 4'),
  ])
})

describe('a workbook', () => {
  const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`

  it.each([
    [false, '2024-03-25'],
    [true, '2028-03-26'],
  ])('counts dates from its own epoch (1904: %s)', async (from1904, date) => {
    const sheets = {
      Jobs: [
        ['Name', 'Due date'],
        ['A', number(45376, 1)],
        ['B', number(45376)],
      ],
    }
    expect(await column('dueDate', await workbookOf({ sheets, from1904, formats: ['d/m/yy'] }))).toEqual([
      date,
      date,
    ])
  })

  it('gives text as it shows', async () => {
    const cells = [
      '<c t="s"><v>0</v></c>',
      number(42, 1),
      number(0.15, 2),
      number(45376, 3),
      number('0.30000000000000004'),
    ]
    const content = await workbookOf({
      sheets: { Jobs: [['Name'], ...cells.map((cell) => [cell])] },
      shared: ['<r><t>Rich </t></r><r><t>text</t></r><rPh><t>reading</t></rPh>'],
      formats: ['00\\-000', '0%', 'mmm d, yyyy'],
    })
    expect(await column('name', content)).toEqual(['Rich text', '00-042', '15%', '2024-03-25', '0.3'])
  })

  it('refuses cells whose value is lost or not what it seems', async () => {
    const rows = [
      ['A', '<c t="e"><v>#DIV/0!</v></c>'],
      ['B', '<c><f>1+1</f></c>'],
      ['C', number(0.15, 1)],
      [number('1.23456789012345E+17'), ''],
    ]
    const { faults } = await preview(
      await workbookOf({ sheets: { Jobs: [['Name', 'Amount'], ...rows] }, formats: ['0%'] }),
    )
    expect(faults.map(({ message }) => message)).toEqual(
      [/error of a formula/, /no saved result/, /not a number/, /15 digits/].map((cause) =>
        expect.stringMatching(cause),
      ),
    )
  })

  it('asks which sheet, unless the others are only notes', async () => {
    const sheets = { Notes: [['Made up.']], March: [['Name'], ['A']] }
    expect(await column('name', await workbookOf({ sheets }))).toEqual(['A'])
    const two = await workbookOf({ sheets: { ...sheets, April: [['Name'], ['B']] } })
    expect((await preview(two)).questions).toMatchObject([{ option: 'sheet' }])
    expect(await column('name', two, { sheet: 'april' })).toEqual(['B'])
  })

  it('is refused when cut short, or when it unpacks to more than it may or says', async () => {
    const whole = await workbookOf({ sheets: { Jobs: [['Name'], ['x'.repeat(100_000)]] } })
    await expect(preview(whole.subarray(0, -30))).rejects.toThrow(/damaged or cut short/)
    const declaring = (size) => {
      const copy = Buffer.from(whole)
      copy.writeUInt32LE(size, copy.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24)
      return copy
    }
    await expect(preview(declaring(2 ** 31))).rejects.toMatchObject({
      kind: 'too-large',
      message: expect.stringContaining('1,024 MB'),
    })
    await expect(preview(declaring(1000))).rejects.toThrow(/damaged/)
  })
})

it.each([
  [/\.xls/, () => Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  [/PDF/, () => '%PDF-1.7'],
  [/\.ods/, () => zipOf({ 'content.xml': '<a/>' })],
  [/zip archive/, () => zipOf({ 'jobs.csv': 'Name' })],
  [/web page/, () => '<html><table></table></html>'],
  [/JSON/, () => '[{"name":"A"}]'],
  [/binary/, () => Buffer.from([0, 0, 1, 2, 200, 0, 0, 3])],
])('says what a file that is no table is: %s', async (cause, content) => {
  await expect(preview(await content())).rejects.toMatchObject({
    kind: 'unsupported-type',
    message: expect.stringMatching(cause),
  })
})
