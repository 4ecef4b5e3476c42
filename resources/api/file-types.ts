export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'

/** One JSON value a line. */
export const NDJSON_TYPE = 'application/x-ndjson'

/** A file's bytes, as OpenAPI describes them. */
export const FILE = { schema: { type: 'string', format: 'binary' } } as const
