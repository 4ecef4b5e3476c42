/** The password of every account in a test site, the demo's included. */
export const PASSWORD = 'only-for-tests'
