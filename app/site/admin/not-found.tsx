export { NotFound as default } from '@/consoles/shell/refusals'
