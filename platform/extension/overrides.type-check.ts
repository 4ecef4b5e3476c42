// Nothing runs this file. The type check fails if one of the marked lines stops being an error.
import { asValue } from 'awilix'
import { defineTenant, type WrapperProps } from './definitions'
import { definePage, type BoundAction } from './pages'

const Nothing = (): null => null
const Counter = (_: { count: number }): null => null
const Editor = (_: { actions: { save: BoundAction } }): null => null
const LayoutWrapper = (_: WrapperProps<'layout'>): null => null
const save = { run: () => Promise.resolve() }

defineTenant({ views: { home: Nothing }, wrappers: { layout: LayoutWrapper } })
definePage({ title: '', load: ({ tenant }) => ({ count: tenant.hosts.length }), view: Counter })
definePage({ title: '', load: () => ({}), actions: { save }, view: Editor })

// @ts-expect-error A misspelt part.
defineTenant({ veiws: {} })
// @ts-expect-error A misspelt view.
defineTenant({ views: { hoem: Nothing } })
// @ts-expect-error A view with the wrong props.
defineTenant({ views: { home: Counter } })
// @ts-expect-error An alternative with the wrong props.
defineTenant({ alternatives: { views: { home: { counting: Counter } } } })
// @ts-expect-error Another view's wrapper.
defineTenant({ wrappers: { home: LayoutWrapper } })
// @ts-expect-error A key from a prop that the view does not have.
defineTenant({ partialKeys: { home: { label: 'state', of: (props) => props.state } } })
// @ts-expect-error A misspelt service.
defineTenant({ services: { jobRepositry: asValue({}) } })
// @ts-expect-error A service of the wrong type.
defineTenant({ services: { jobRepository: asValue({}) } })
// @ts-expect-error The tenant's database is not a package's to replace.
defineTenant({ decorators: { unitOfWork: (inner: never) => inner } })
// @ts-expect-error A decorator that gives something else.
defineTenant({ decorators: { jobRepository: () => 1 } })
// @ts-expect-error A controller without the shared one's actions.
defineTenant({ controllers: { jobs: class {} } })
// @ts-expect-error A feature that nothing declares.
definePage({ title: '', feature: 'jbos', load: () => ({}), view: Nothing })
// @ts-expect-error The view's props are not loaded.
definePage({ title: '', load: ({ tenant }) => ({ count: tenant.name }), view: Counter })
// @ts-expect-error The view's action is not declared.
definePage({ title: '', load: () => ({}), actions: { svae: save }, view: Editor })
