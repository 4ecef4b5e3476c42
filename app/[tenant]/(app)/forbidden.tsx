export { Forbidden as default } from '@/consoles/shell/refusals'
