'use client'

export { Failure as default } from '@/consoles/shell/failure'
