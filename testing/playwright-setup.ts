import { execFileSync } from 'node:child_process'
import setUpPostgres from './global-setup'

export default function setUp(): Promise<() => Promise<void>> {
  execFileSync(process.execPath, ['bin/run.js', 'scripts/build.ts'], { stdio: 'inherit' })
  return setUpPostgres()
}
