/** What a package under tenants/ may not do, because it would reach other tenants. For `no-restricted-syntax`. */
export const PACKAGE_RULES = [
  {
    selector: ':matches(ImportDeclaration, ImportExpression)[source.value=/\\.(s?css|sass)$/]',
    message: "An imported stylesheet loads for every tenant. Put it in the package's content/styles.css.",
  },
  {
    selector: 'ExpressionStatement[directive="use server"]',
    message:
      "A server action can be called on any tenant's host. Declare it in the page's `actions`, which are guarded.",
  },
  {
    selector: 'ExpressionStatement[directive=/^use cache/]',
    message: "Next.js's cache is shared by all tenants. Keep the value in a singleton service.",
  },
]
