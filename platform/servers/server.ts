/** The built-in server: SQLite files in the data folder. */
export const LOCAL_SERVER = 'local'

/** The name of a database's file, and on PostgreSQL of both the database and its role. */
export function databaseName(databaseId: string): string {
  return `freehold_${databaseId.replaceAll('-', '')}`
}
