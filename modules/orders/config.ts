import { z } from 'zod'
import { defineConfig } from '@/platform/config/config-value'
import { fieldSchema } from '@/platform/resource/schemas'
import { NOT_A_STATE, STATE_CODE } from './schemas'
import { RATE_DECIMALS, type TaxRates } from './totals'

const NOT_A_RATE = `A rate must be a percentage from 0 to 100 with at most ${RATE_DECIMALS} decimals, such as 6 or 8.875.`
const DECIMAL = new RegExp(`^\\d{1,3}(\\.\\d{1,${RATE_DECIMALS}})?$`)

const rate = z
  .union([z.string(), z.number()], NOT_A_RATE)
  .refine((given) => DECIMAL.test(String(given)) && Number(given) <= 100, NOT_A_RATE)
  .transform((given) => String(Number(given)))

export const taxRates = defineConfig<TaxRates>({
  key: 'orders.taxRates',
  description: 'Tax in percent by state, such as {"FL": 6}',
  schema: z.record(z.string().regex(STATE_CODE), rate, {
    error: ({ code }) =>
      code === 'invalid_key' ? `${NOT_A_STATE} Use capitals.` : 'Give rates by state, such as {"FL": 6}.',
  }),
  default: {},
})

export const creditLimit = defineConfig({
  key: 'orders.creditLimit',
  description: 'The most that a customer may order in a month, under the credit-limit processor',
  schema: fieldSchema({ kind: 'money', label: 'The limit', required: true }).refine(
    (limit) => !limit.startsWith('-'),
    'The limit must not be negative.',
  ),
  default: '10000.00',
})
