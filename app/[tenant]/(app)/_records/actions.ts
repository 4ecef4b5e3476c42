'use server'

import { refresh } from 'next/cache'
import { redirect } from 'next/navigation'
import { attempt } from '@/app/attempt'
import { enterTenant } from '@/app/guard'
import { isProblem, Problem } from '@/platform/errors/problem'
import { formInput } from '@/platform/resource/form-input'
import type { Resource } from '@/platform/resource/resource'
import { ruleFor } from '@/resources/api/served'
import { nouns, type AnyRecord } from '@/resources/screens/record'
import { integer } from '@/routes/define-route'
import { resourceRoutes } from '@/routes/list-routes'
import type { FormState } from '@/ui/form/form-state'
import { countOf } from '@/ui/format'
import { controllerOf, type Screened } from './screened'

type Saved = FormState<AnyRecord>

/** The refresh also drops the pages that the browser keeps for Back. */
function leaveFor(href: string): never {
  refresh()
  redirect(href)
}

function selection(ids = ''): number[] {
  return ids.split(',').map((text) => {
    const id = integer.read(text)
    if (id === undefined) throw new Problem('invalid', 'Select some rows first.')
    return id
  })
}

function bulkDone(resource: Resource, verb: string, count: number, selected: number): { message: string } {
  refresh()
  const { one, many } = nouns(resource)
  const gone = count < selected ? ` Someone had already deleted ${selected - count}.` : ''
  return { message: `${verb} ${countOf(count, one, many)}.${gone}` }
}

export async function createRecord(name: Screened, _: Saved, form: FormData): Promise<Saved> {
  const controller = controllerOf(await enterTenant(ruleFor({ name }, 'create')), name)
  return attempt(form, async (values) => {
    const { id } = await controller.create(formInput(controller.resource, values) as never)
    leaveFor(resourceRoutes(`/${name}`).show({ id: Number(id) }))
  })
}

export async function editRecord(name: Screened, id: number, _: Saved, form: FormData): Promise<Saved> {
  const controller = controllerOf(await enterTenant(ruleFor({ name }, 'edit')), name)
  let current: AnyRecord | undefined
  const state = await attempt<AnyRecord>(form, async (values) => {
    try {
      await controller.edit(id, formInput(controller.resource, values) as never)
    } catch (error) {
      if (!isProblem(error, 'conflict') || !error.details.extra?.currentVersion) throw error
      current = (await controller.show(id)) as AnyRecord
      throw new Problem(
        'conflict',
        `Not saved: someone else changed this ${nouns(controller.resource).one} while you were editing. Your changes are still here. Check them and save again.`,
      )
    }
    leaveFor(resourceRoutes(`/${name}`).show({ id }))
  })
  return { ...state, data: current }
}

export async function deleteRecord(
  name: Screened,
  id: number,
  _: FormState,
  form: FormData,
): Promise<FormState> {
  const controller = controllerOf(await enterTenant(ruleFor({ name }, 'delete')), name)
  return attempt(form, async () => {
    await controller.delete(id)
    leaveFor(resourceRoutes(`/${name}`).list())
  })
}

export async function editRecords(name: Screened, _: FormState, form: FormData): Promise<FormState> {
  const controller = controllerOf(await enterTenant(ruleFor({ name }, 'edit')), name)
  return attempt(form, async ({ ids, field = '', value = '' }) => {
    const selected = selection(ids)
    const count = await controller.editMany(selected, { [field]: value })
    return bulkDone(controller.resource, 'Changed', count, selected.length)
  })
}

export async function deleteRecords(name: Screened, _: FormState, form: FormData): Promise<FormState> {
  const controller = controllerOf(await enterTenant(ruleFor({ name }, 'delete')), name)
  return attempt(form, async ({ ids }) => {
    const selected = selection(ids)
    return bulkDone(controller.resource, 'Deleted', await controller.deleteMany(selected), selected.length)
  })
}
