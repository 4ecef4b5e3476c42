import { ArrowRight, Braces, ClipboardList, Database, FileSpreadsheet, Palette, Users } from 'lucide-react'
import type { ReactNode } from 'react'
import { DEFAULT_LOOK, type Look } from '@/platform/theme/look'
import { completeTheme } from '@/platform/theme/theme-defaults'
import { routes } from '@/routes'
import { LinkButton } from '@/ui/button'
import { Link } from '@/ui/link'
import { Logo } from '@/ui/shell/logo'
import { SiteSketch } from './site-sketch'

const POINTS = [
  [
    Database,
    'A database of your own',
    'Your records share no table with anyone else. They are backed up, restored and moved on their own.',
  ],
  [
    Palette,
    'Your name on the door',
    'Choose the colours, fonts and logo. Start on a subdomain, and add your own domain when you like.',
  ],
  [
    ClipboardList,
    'Jobs, orders and devices',
    'Search, filter and sort them all. Every view has an address that you can pass on.',
  ],
  [
    Users,
    'Your team, your rules',
    'Invite viewers, members and admins, or use your own single sign-on. An audit log says who did what.',
  ],
  [
    FileSpreadsheet,
    'Easy in, easy out',
    'Import CSV and Excel files, with each mistake named by its row. Export any view.',
  ],
  [
    Braces,
    'An API for your records',
    'Make a key and call the REST API, which an OpenAPI document describes.',
  ],
] as const

const EXAMPLES = [
  { slug: 'yours', name: 'Your team', brand: '#24578F', font: 'System' },
  { slug: 'bakery', name: 'A bakery', brand: '#8A4B1F', font: 'Georgia' },
  { slug: 'workshop', name: 'A workshop', brand: '#1F6F68', font: 'Verdana' },
] as const

interface LandingProps {
  rootDomain: string
  maySignUp: boolean
  isOperator: boolean
  /** The demo's tenants. Without them, made-up sites are drawn: real ones are never listed. */
  demos: readonly { look: Look; host: string; url: string }[]
}

function Sites({ demos, rootDomain }: Pick<LandingProps, 'demos' | 'rootDomain'>): ReactNode {
  const grid = 'mt-12 flex flex-col justify-center gap-6 *:min-w-0 md:flex-row md:*:basis-1/3'
  if (demos.length === 0) {
    return (
      <div aria-hidden className={grid}>
        {EXAMPLES.map(({ slug, name, ...theme }) => (
          <SiteSketch
            key={slug}
            look={{ name, theme: completeTheme(theme) }}
            host={`${slug}.${rootDomain}`}
          />
        ))}
      </div>
    )
  }
  return (
    <>
      <nav aria-label="Demo sites" className={grid}>
        {demos.map(({ look, host, url }) => (
          <a
            key={host}
            href={url}
            className="rounded-xl transition-transform motion-safe:hover:-translate-y-1"
          >
            <SiteSketch look={look} host={host} />
          </a>
        ))}
      </nav>
      <p className="mt-6 text-muted">
        Open a demo site. Its accounts and their password were printed when the server started.
      </p>
    </>
  )
}

export function Landing({ maySignUp, isOperator, ...sites }: LandingProps): ReactNode {
  const column = 'mx-auto w-full max-w-5xl px-5'
  return (
    <div className="flex min-h-dvh flex-col bg-ground">
      <header className={`${column} flex h-16 items-center justify-between gap-4`}>
        <Logo name={DEFAULT_LOOK.name} />
        {isOperator ? (
          <LinkButton href={routes.site.operator.home()}>Operator console</LinkButton>
        ) : (
          maySignUp && <LinkButton href={routes.account.login()}>Sign in</LinkButton>
        )}
      </header>
      <main className="flex grow flex-col">
        <div className={`${column} pt-10 pb-14 text-center sm:pt-16`}>
          <h1 className="text-4xl font-semibold tracking-tight text-balance sm:text-5xl">
            Your own site, your own database
          </h1>
          <p className="mx-auto mt-4 max-w-xl text-lg text-balance text-muted">
            Run your jobs, orders and devices at your own address and in your own colours, with data that is
            kept apart from everyone else&apos;s.
          </p>
          <LinkButton
            href={maySignUp ? routes.site.signUp() : routes.account.login()}
            variant="primary"
            size="lg"
            className="mt-7"
          >
            {maySignUp ? 'Create your site' : 'Sign in'}
            <ArrowRight />
          </LinkButton>
          <Sites {...sites} />
        </div>
        <div className="grow border-t border-line bg-surface">
          <ul className={`${column} grid gap-x-10 gap-y-9 py-14 sm:grid-cols-2 lg:grid-cols-3`}>
            {POINTS.map(([Icon, title, text]) => (
              <li key={title}>
                <span className="grid size-9 place-items-center rounded-lg bg-brand-tint text-brand-text">
                  <Icon className="size-4.5" />
                </span>
                <h2 className="mt-3 text-base font-semibold">{title}</h2>
                <p className="mt-1 leading-relaxed text-muted">{text}</p>
              </li>
            ))}
          </ul>
        </div>
      </main>
      <footer className="border-t border-line bg-surface">
        <div className={`${column} flex justify-between py-5 text-muted`}>
          {DEFAULT_LOOK.name}
          <Link href={routes.site.operator.home()}>For operators</Link>
        </div>
      </footer>
    </div>
  )
}
