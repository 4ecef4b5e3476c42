import { Command, CommanderError, Option } from 'commander'
import { describeError } from '@/platform/errors/describe-error'
import { isProblem } from '@/platform/errors/problem'
import { backupCommands } from './commands/backup'
import { buildCommand } from './commands/build'
import { catalogCommands } from './commands/catalog'
import { configCommands } from './commands/config'
import { bindingCommands } from './commands/binding'
import { doctorCommand } from './commands/doctor'
import { domainCommands } from './commands/domain'
import { featureCommands } from './commands/feature'
import { initCommand } from './commands/init'
import { keyCommands } from './commands/key'
import { migrateCommand } from './commands/migrate'
import { moveCommands } from './commands/move'
import { operationsCommand } from './commands/operations'
import { planCommands } from './commands/plan'
import { restoreCommands } from './commands/restore'
import { packageCommands } from './commands/package'
import { serverCommands } from './commands/server'
import { signUpCommands } from './commands/sign-up'
import { startCommand } from './commands/start'
import { tenantCommands } from './commands/tenant'
import { transferCommands } from './commands/transfer'
import { userCommands } from './commands/user'
import { YES_OPTION } from './terminal'

const COMMANDS: ((program: Command) => void)[] = [
  startCommand,
  doctorCommand,
  buildCommand,
  initCommand,
  tenantCommands,
  domainCommands,
  featureCommands,
  bindingCommands,
  packageCommands,
  configCommands,
  userCommands,
  keyCommands,
  serverCommands,
  planCommands,
  signUpCommands,
  transferCommands,
  migrateCommand,
  backupCommands,
  restoreCommands,
  moveCommands,
  catalogCommands,
  operationsCommand,
]

function addCommonOptions(command: Command): void {
  if (command.commands.length > 0) return command.commands.forEach(addCommonOptions)
  command.option('--json', 'print one JSON value')
  // A script need not know which commands ask.
  if (!command.options.some(({ long }) => long === '--yes'))
    command.addOption(new Option(...YES_OPTION).hideHelp())
}

export function createProgram(): Command {
  const program = new Command('freehold')
    .description('Runs and manages a Freehold installation.')
    .exitOverride()
  for (const register of COMMANDS) register(program)
  addCommonOptions(program)
  return program
}

/** Runs a command line and returns its exit code. */
export async function runProgram(args: string[]): Promise<number> {
  try {
    await createProgram().parseAsync(args, { from: 'user' })
    return Number(process.exitCode ?? 0)
  } catch (error) {
    if (error instanceof CommanderError) {
      if (error.exitCode !== 0 && args.includes('--json'))
        console.log(JSON.stringify({ error: error.message }))
      return error.exitCode
    }
    const cause = describeError(error)
    console.error(`freehold: ${cause}`)
    const details = isProblem(error) ? { fields: error.details.fields, ...error.details.extra } : {}
    if (args.includes('--json')) console.log(JSON.stringify({ error: cause, ...details }))
    return 1
  }
}
