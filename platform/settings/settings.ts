import { isIP } from 'node:net'
import { resolve } from 'node:path'
import { z } from 'zod'
import { Problem } from '@/platform/errors/problem'
import { isHostName, normalizeHost } from '@/platform/hosts/host-name'

function wholeNumber(min: number, max = 1e9): z.ZodType<number, string> {
  const expected = max === 1e9 ? `a whole number, ${min} or more` : `a whole number from ${min} to ${max}`
  return z
    .string()
    .regex(/^\d+$/, expected)
    .transform(Number)
    .pipe(z.number().min(min, expected).max(max, expected))
}

function url(protocol: RegExp, expected: string): z.ZodType<string, string> {
  return z.string().refine((text) => URL.canParse(text) && protocol.test(text), expected)
}

const SUBNET = /^([^/]+)(?:\/(\d{1,3}))?$/
const subnets = z
  .string()
  .transform((text) => text.split(',').map((part) => part.trim()))
  .refine(
    (parts) =>
      parts.every((part) => {
        const [, address = '', bits = '0'] = SUBNET.exec(part) ?? []
        return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128)
      }),
    'addresses or subnets between commas, such as 10.0.0.0/8',
  )

const DNS_SERVER = /^(?:([\d.]+)|\[([\da-f:]+)\])(?::([1-9]\d{0,4}))?$/i
const dnsServers = z
  .string()
  .transform((text) => text.split(',').map((part) => part.trim()))
  .refine(
    (parts) =>
      parts.every((part) => {
        const [, v4 = '', v6 = '', port = '53'] = DNS_SERVER.exec(part) ?? []
        return (isIP(v4) === 4 || isIP(v6) === 6) && Number(port) <= 65535
      }),
    'addresses between commas, each with an optional port, such as 192.0.2.53 or [2001:db8::53]:5353',
  )

const environment = z.object({
  PORT: wholeNumber(1, 65535).default(3000),
  FREEHOLD_BIND: z
    .string()
    .refine((text) => isIP(text) !== 0, 'an IP address, such as 127.0.0.1')
    .optional(),
  FREEHOLD_DATA_DIR: z.string().default('./data'),
  FREEHOLD_ROOT_DOMAIN: z
    .string()
    .refine(
      (text) => !/[:/]/.test(text) && isHostName(normalizeHost(text)),
      'a host name such as example.com, with no scheme or port',
    )
    .transform(normalizeHost)
    .default('localhost'),
  FREEHOLD_PUBLIC_SCHEME: z.enum(['http', 'https'], 'http or https').optional(),
  FREEHOLD_PUBLIC_PORT: wholeNumber(1, 65535).optional(),
  FREEHOLD_TRUSTED_PROXIES: subnets.default([]),
  FREEHOLD_STOP_NOTICE_SECONDS: wholeNumber(0, 300).default(0),
  FREEHOLD_DNS_RESOLVER: dnsServers.optional(),
  FREEHOLD_CATALOG_URL: url(/^(postgres(ql)?:\/\/|file:.)/, 'a postgres:// URL, or file:PATH').optional(),
  FREEHOLD_SECRET: z
    .string()
    .min(16, 'at least 16 characters; openssl rand -hex 32 makes a good one')
    .optional(),
  FREEHOLD_DEMO_PASSWORD: z
    .string()
    .min(8, 'at least 8 characters')
    .max(256, 'at most 256 characters')
    .optional(),
  FREEHOLD_SMTP_URL: url(/^smtps?:\/\//, 'an smtp:// or smtps:// URL').optional(),
  FREEHOLD_MAIL_FROM: z
    .string()
    .regex(z.regexes.html5Email, 'an email address, such as no-reply@example.com')
    .optional(),
  FREEHOLD_SSO_PRIVATE_NETWORKS: subnets.default([]),
  FREEHOLD_RATE_LIMIT: wholeNumber(0).optional(),
  FREEHOLD_MAX_OPEN_TENANTS: wholeNumber(1).default(250),
  FREEHOLD_MAX_CONNECTIONS: wholeNumber(4).default(20),
  FREEHOLD_BACKUP_DIR: z.string().optional(),
  FREEHOLD_BACKUP_HOURS: z
    .string()
    .regex(/^\d{1,5}(\.\d+)?$/, 'a number of hours, or 0 for no scheduled backups')
    .transform(Number)
    .default(24),
  FREEHOLD_BACKUP_KEEP: wholeNumber(1).default(7),
  FREEHOLD_BACKUP_DAYS: wholeNumber(1, 36500).default(30),
  FREEHOLD_OLD_COPY_DAYS: wholeNumber(0, 36500).default(7),
  FREEHOLD_LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], 'debug, info, warn, error or silent')
    .default('info'),
  FREEHOLD_SLOW_QUERY_MS: wholeNumber(0).default(500),
  FREEHOLD_METRICS_TOKEN: z.string().min(16, 'at least 16 characters').optional(),
  FREEHOLD_PROJECT_DIR: z.string().default('.'),
})

export const SETTING_NAMES: readonly string[] = Object.keys(environment.shape)

/** Checked settings under their own names, with paths made absolute and the public address worked out. */
export type Settings = z.output<typeof environment> & {
  FREEHOLD_PUBLIC_SCHEME: 'http' | 'https'
  FREEHOLD_PUBLIC_PORT: number
}

export type Environment = Record<string, string | undefined>

/** A bad setting is named with what is expected, but never quoted: it may hold a password. */
export function readSettings(env: Environment): Settings {
  const given = Object.entries(env).flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : []))
  const result = environment.safeParse(Object.fromEntries(given))
  if (!result.success) {
    const faults = result.error.issues.map(({ path, message }) => `${String(path[0])} must be ${message}.`)
    throw new Problem('invalid', [...new Set(faults)].join(' '))
  }
  const settings = result.data
  const local = /(^|\.)(localhost|test)$/.test(settings.FREEHOLD_ROOT_DOMAIN)
  const scheme = settings.FREEHOLD_PUBLIC_SCHEME ?? (local ? 'http' : 'https')
  return {
    ...settings,
    FREEHOLD_DATA_DIR: resolve(settings.FREEHOLD_DATA_DIR),
    FREEHOLD_PROJECT_DIR: resolve(settings.FREEHOLD_PROJECT_DIR),
    FREEHOLD_PUBLIC_SCHEME: scheme,
    FREEHOLD_PUBLIC_PORT: settings.FREEHOLD_PUBLIC_PORT ?? (scheme === 'https' ? 443 : settings.PORT),
  }
}
