import { basename } from 'node:path'
import { installDir, isStaged, projectDir, WORK_FOLDER } from './bin/project.js'

// A rule sees a path from Turbopack's root.
const inPackage = new RegExp(`^${isStaged ? `${WORK_FOLDER}/${basename(projectDir)}/` : ''}tenants/`)

/** @type {import('next').NextConfig} */
const config = {
  poweredByHeader: false,
  agentRules: false,
  // `npm test` checks types; a build that did so again would take twice as long.
  typescript: { ignoreBuildErrors: true },
  turbopack: {
    root: installDir,
    rules: {
      '*.{ts,tsx,js,jsx}': {
        condition: {
          all: [{ path: inPackage }, { content: /['"]use client['"]/ }, { not: { query: '?own' } }],
        },
        loaders: ['./bin/package-loader.cjs'],
      },
    },
  },
  serverExternalPackages: ['@node-rs/argon2', 'awilix', 'nodemailer', 'rate-limiter-flexible'],
  // The title and icon must be in the head for every visitor, not streamed in later.
  htmlLimitedBots: /.*/,
  allowedDevOrigins: ['*.localhost'],
  // A program's request to /api/v1/jobs/ is answered, not redirected.
  skipTrailingSlashRedirect: true,
  rewrites: async () => [{ source: '/favicon.ico', destination: '/favicon.svg' }],
  experimental: { authInterrupts: true },
}

export default config
