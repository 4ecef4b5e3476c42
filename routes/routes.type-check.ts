import { routes } from '.'
import { integer, route } from './define-route'

routes.jobs.show({ id: 1 }, { tab: 'history' })

// @ts-expect-error There is no such route.
routes.jobs.archive()
// @ts-expect-error The parameter is missing.
routes.jobs.show()
// @ts-expect-error The parameter has another name.
routes.jobs.show({ number: 1 })
// @ts-expect-error The parameter is a number.
routes.jobs.show({ id: '1' })
// @ts-expect-error An extra value goes in the second argument.
routes.jobs.show({ id: 1, tab: 'history' })

// @ts-expect-error A parameter needs a constraint.
route('/things/:id')
// @ts-expect-error The pattern has no such parameter.
route('/things/:id', { id: integer, other: integer })
