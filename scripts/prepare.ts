// Running any script installs and generates first. This one also compiles the CLI, for tests that start it.
import { prepare } from '@/bin/prepare.js'

await prepare('cli/main.ts')
