import { encodedPath, integer, route, type Route } from './define-route'

/** A table's page, and the same page with its state as a path expression. */
export interface ListRoutes {
  list: Route
  query: Route<{ expression: string }>
}

export interface ResourceRoutes extends ListRoutes {
  create: Route
  show: Route<{ id: number }>
  edit: Route<{ id: number }>
}

export interface ImportableRoutes extends ResourceRoutes {
  import: Route
}

// `base` holds no parameter, which the types cannot know of a string; '/base' stands in for it.
export function listRoutes(base: string): ListRoutes {
  return {
    list: route(base as '/base'),
    query: route(`${base as '/base'}/q/:expression`, { expression: encodedPath }),
  }
}

export function resourceRoutes(base: string): ResourceRoutes {
  return {
    ...listRoutes(base),
    create: route(`${base as '/base'}/new`),
    show: route(`${base as '/base'}/:id`, { id: integer }),
    edit: route(`${base as '/base'}/:id/edit`, { id: integer }),
  }
}

export function importableRoutes(base: string): ImportableRoutes {
  return { ...resourceRoutes(base), import: route(`${base as '/base'}/import`) }
}

export function listHref(routes: ListRoutes, expression: string): string {
  return expression === '' ? routes.list() : routes.query({ expression })
}
