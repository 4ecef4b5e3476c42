import { spawn } from 'node:child_process'
import { once } from 'node:events'

/**
 * Runs a program and returns what it printed, which is shown only if it fails.
 * @param {[string, ...string[]]} commandLine
 * @param {{ cwd: string, env?: Record<string, string>, failure: string }} options
 */
export async function quietly([command, ...args], { cwd, env, failure }) {
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    shell: command === 'npm' && process.platform === 'win32',
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (output += text))
  const [status] = await once(child, 'close')
  if (status === 0) return output
  console.error(output.trim())
  throw new Error(failure)
}
