type Values = Record<string, string | string[] | undefined>

/** Read `params` through the route's own `read`, which applies its constraints. */
export interface PageProps {
  params: Promise<Values>
  searchParams: Promise<Values>
}
