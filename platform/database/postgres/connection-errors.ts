import { unreachable } from '../driver'

/** SQLSTATE classes for a lost connection, exhausted resources, a shutdown, an I/O fault and corrupt data. */
const OUT_OF_SERVICE = /^(08|53|57P0|58|XX00[12]|25006|25P03)/
const LOST = /Connection terminated|connection error|not queryable|ECONNRESET|EPIPE|ETIMEDOUT/

/** Whether an error means that the server cannot serve, as opposed to a fault in the statement. */
function isConnectionError(error: unknown): boolean {
  const { code, message } = error as { code?: unknown; message?: unknown }
  return OUT_OF_SERVICE.test(String(code)) || (!isSqlState(code) && LOST.test(String(message)))
}

export function rethrowClassified(error: unknown): never {
  throw isConnectionError(error) ? unreachable(error) : error
}

function isSqlState(code: unknown): boolean {
  return typeof code === 'string' && /^[0-9][0-9A-Z]{4}$/.test(code)
}
