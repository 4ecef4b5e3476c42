/** A user signs in to one realm: a tenant's id, or this one, on the root host. */
export const OPERATOR_REALM = 'operator'
