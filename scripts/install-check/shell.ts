import { quietly } from '@/bin/quietly.js'

/** Leaves this process's children a stranger's environment: none of our settings, nor what `npm run` added. */
export function forgetProject(): void {
  const ours =
    /^(FREEHOLD_(?!TEST_)|PORT$|NODE_ENV$|INIT_CWD$|npm_(package|lifecycle)_|npm_config_local_prefix$)/
  for (const name of Object.keys(process.env)) if (ours.test(name)) delete process.env[name]
}

export function run(cwd: string, ...commandLine: [string, ...string[]]): Promise<string> {
  return quietly(commandLine, { cwd, failure: `"${commandLine.join(' ')}" failed in ${cwd}.` })
}

export async function step<T>(name: string, work: () => Promise<T>): Promise<T> {
  const began = Date.now()
  const result = await work()
  console.log(`ok  ${name} (${Math.round((Date.now() - began) / 1000)} s)`)
  return result
}
