import { z } from 'zod'
import type { Order, OrderLine, OrderProcessor, PricedOrder } from '@/modules/orders'
import { defineConfig, readConfig } from '@/platform/config/config-value'
import { invalidField } from '@/platform/errors/problem'
import type { Services } from '@/platform/extension/registry'
import { countOf, formatMoney } from '@/ui/format'

const VIDEO_CARD = /\b((video|graphics)[\s-]*cards?|gpus?)\b/i

export const maxVideoCards = defineConfig({
  key: 'globex.maxVideoCards',
  description: 'The most video cards that one order may have',
  schema: z.int().min(0),
  default: 10,
})

function cardsIn(lines: readonly OrderLine[]): number {
  return lines.reduce((sum, { item, quantity }) => sum + (VIDEO_CARD.test(item) ? quantity : 0), 0)
}

/** Video cards are scarce, so an order may have only so many, however it spreads them over its lines. */
export class VideoCardOrders implements OrderProcessor {
  constructor(private readonly services: Services) {}

  process({ number, lines, total }: PricedOrder, previous: Order | null): string {
    const limit = readConfig(this.services.tenant, maxVideoCards)
    const cards = cardsIn(lines)
    // An order keeps the cards that it was granted under a higher limit.
    if (cards > Math.max(limit, cardsIn(previous?.lines ?? []))) {
      throw invalidField(
        `lines.${lines.findLastIndex(({ item }) => VIDEO_CARD.test(item))}.quantity`,
        `An order may have at most ${countOf(limit, 'video card')}, and this one has ${cards}.`,
      )
    }
    const reserved = cards === 0 ? 'no video cards' : `${countOf(cards, 'video card')} reserved`
    return `Globex order ${number} ${previous ? 'updated' : 'accepted'}: ${reserved}, ${formatMoney(total)} in total.`
  }
}
