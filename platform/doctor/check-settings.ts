import { accessSync, constants, existsSync, statSync } from 'node:fs'
import { describeError } from '@/platform/errors/describe-error'
import { SETTING_NAMES, type Environment, type Settings } from '@/platform/settings/settings'
import { fault, warning, type Examined, type Finding } from './finding'

function unwritable(name: string, path: string | undefined): Finding[] {
  if (path === undefined || !existsSync(path)) return []
  try {
    if (!statSync(path).isDirectory()) throw new Error(`${path} is not a folder.`)
    accessSync(path, constants.W_OK)
    return []
  } catch (error) {
    return [
      fault(
        `${name} cannot be written to. ${describeError(error)}`,
        'Name a folder that belongs to the user who runs Freehold, and run this as that user.',
      ),
    ]
  }
}

export function checkSettings(settings: Settings, env: Environment): Examined {
  const findings = [
    ...unwritable('FREEHOLD_DATA_DIR', settings.FREEHOLD_DATA_DIR),
    ...unwritable('FREEHOLD_BACKUP_DIR', settings.FREEHOLD_BACKUP_DIR),
    ...Object.keys(env)
      .filter((name) => /^FREEHOLD_(?!TEST_)/.test(name) && !SETTING_NAMES.includes(name))
      .map((name) =>
        warning(`${name} is not a setting, and has no effect.`, 'Correct its name, or remove it.'),
      ),
  ]
  if (settings.FREEHOLD_ROOT_DOMAIN !== 'localhost' && !settings.FREEHOLD_SMTP_URL) {
    findings.push(
      warning('No mail is sent, so nobody can reset a forgotten password.', 'Set FREEHOLD_SMTP_URL.'),
    )
  }
  return { summary: `${settings.FREEHOLD_ROOT_DOMAIN}, with data in ${settings.FREEHOLD_DATA_DIR}`, findings }
}
