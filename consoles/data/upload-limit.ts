export const MAX_UPLOAD_BYTES = 2_000_000_000

export const UPLOAD_TOO_LARGE = 'The file is over the limit of 2 GB. Restore it with freehold restore.'
