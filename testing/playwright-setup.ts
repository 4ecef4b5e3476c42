import { execFileSync } from 'node:child_process'
import setUpPostgres from './global-setup'

export default function setUp(): Promise<() => Promise<void>> {
  execFileSync(process.execPath, ['bin/freehold.js', 'build'], { stdio: 'inherit' })
  return setUpPostgres()
}
