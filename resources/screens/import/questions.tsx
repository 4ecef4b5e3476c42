import type { ReactNode } from 'react'
import type { ReadOptions } from '@/platform/transfer/options'
import type { Question } from '@/platform/transfer/refusal'
import { Card } from '@/ui/card'

/** The last sentence of a question may tell the API's callers which parameter answers it. */
const PARAMETER_ADVICE = / (Set|Delete it, or set) \w+ to "[^"]*" or "[^"]*"\.$/

interface QuestionsProps {
  questions: Question[]
  answers: ReadOptions
  onAnswer: (options: ReadOptions) => void
}

/** No choice is made beforehand: these are what the file leaves open, and a default would be a guess. */
export function Questions({ questions, answers, onAnswer }: QuestionsProps): ReactNode {
  if (questions.length === 0) return null
  return (
    <Card title="How should this be read?">
      <div className="flex flex-col gap-4">
        {questions.map(({ option, message, choices }) => (
          <fieldset key={option} className="min-w-0">
            <legend className="mb-1.5 wrap-anywhere">{message.replace(PARAMETER_ADVICE, '')}</legend>
            {choices.map(({ value, label }) => (
              <label key={value} className="flex min-h-7 w-fit items-center gap-2 font-medium wrap-anywhere">
                <input
                  type="radio"
                  name={option}
                  className="size-4 shrink-0"
                  checked={answers[option] === value}
                  // Another sheet has other columns.
                  onChange={() =>
                    onAnswer({
                      [option]: value,
                      ...(option === 'sheet' && { mapping: undefined, headerRow: undefined }),
                    })
                  }
                />
                {label}
              </label>
            ))}
          </fieldset>
        ))}
      </div>
    </Card>
  )
}
