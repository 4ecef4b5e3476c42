import type { Command } from 'commander'
import { application } from '@/application'
import { examine, type Report } from '@/platform/doctor/examine'
import { howMany } from '@/platform/doctor/finding'
import { print } from '../perform'
import { progress, table } from '../terminal'

function describe({ checks }: Report): string {
  const findings = checks.flatMap(({ name, findings }) =>
    findings.map(({ level, message, mend }) => `${level.toUpperCase()} (${name}): ${message}\n  ${mend}`),
  )
  return [table(checks.map(({ status, name, summary }) => [status, name, summary])), ...findings].join('\n\n')
}

export function doctorCommand(program: Command): void {
  const command = program
    .command('doctor')
    .description('check the installation and say how to mend each fault; changes nothing')
  command.action(async () => {
    const line = progress()
    line.show('Examining…')
    const json = await examine(process.env, application).finally(() => line.clear())
    const faults = json.checks.flatMap(({ findings }) => findings).filter(({ level }) => level === 'fault')
    const failure = json.ok ? undefined : `Found ${howMany(faults.length, 'fault')}.`
    print(command, { json, text: describe(json), failure })
  })
}
