import { loadEnvFile } from '@/platform/settings/env-file'
import { runProgram } from './program'

// A reader that has gone, as with `| head`, must not keep the program from ending in good order.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
  })
}

loadEnvFile('.env', process.env)
const status = await runProgram(process.argv.slice(2))
// A pipe takes long output bit by bit, and exiting at once would cut it short.
process.stdout.write('', () => process.exit(status))
