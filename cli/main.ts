import { loadEnvFile } from '@/platform/settings/env-file'
import { runProgram } from './program'

loadEnvFile('.env', process.env)
const status = await runProgram(process.argv.slice(2))
// A pipe takes long output bit by bit, and exiting at once would cut it short.
process.stdout.write('', () => process.exit(status))
