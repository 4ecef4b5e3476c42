export { HandoffPage as default } from '@/app/sign-in-pages'
