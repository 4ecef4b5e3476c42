import { z } from 'zod'
import { idParameter, type Call, type Operation } from '@/platform/api/operation'
import type { Resource } from '@/platform/resource/resource'
import type { InputOf, PatchOf } from '@/platform/resource/schemas'
import { controllerOf, ruleFor, type Served } from './served'

type ById = { id: number }

const params = z.object({ id: idParameter })

export function recordOperations({ resource, create, patch, record }: Served): Operation[] {
  const { name } = resource
  const one = resource.label.one.toLowerCase()
  const path = `/${name}/{id}`
  return [
    {
      method: 'post',
      path: `/${name}`,
      summary: `Create one ${one}`,
      rule: ruleFor(resource, 'create'),
      status: 201,
      body: create,
      reply: record,
      openapi: { operationId: `${name}.create` },
      handle: (context, call: Call<unknown, unknown, InputOf<Resource>>) =>
        controllerOf(context, resource).create(call.body),
    },
    {
      method: 'get',
      path,
      summary: `Read one ${one}`,
      rule: ruleFor(resource, 'show'),
      params,
      reply: record,
      openapi: { operationId: `${name}.show` },
      handle: (context, call: Call<ById>) => controllerOf(context, resource).show(call.params.id),
    },
    {
      method: 'patch',
      path,
      summary: `Change one ${one}`,
      description: 'Only the fields named are changed.',
      rule: ruleFor(resource, 'edit'),
      params,
      body: patch,
      reply: record,
      openapi: { operationId: `${name}.edit` },
      handle: (context, call: Call<ById, unknown, PatchOf<Resource>>) =>
        controllerOf(context, resource).edit(call.params.id, call.body),
    },
    {
      method: 'delete',
      path,
      summary: `Delete one ${one}`,
      rule: ruleFor(resource, 'delete'),
      params,
      openapi: { operationId: `${name}.delete` },
      handle: (context, call: Call<ById>) => controllerOf(context, resource).delete(call.params.id),
    },
  ]
}
