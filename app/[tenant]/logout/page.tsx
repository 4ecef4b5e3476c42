export { LogoutPage as default } from '@/app/sign-in-pages'
