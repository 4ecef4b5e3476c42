/** What the stored fixtures hold. The script that writes them and the test that opens them both go by this. */
export const STORED = {
  secret: 'only for the stored fixtures',
  tenant: { slug: 'stored', name: 'Stored & Söhne', theme: { brand: '#24578F' } },
  user: { email: 'admin@stored.example', role: 'admin', password: 'only for the stored fixtures' },
  job: { name: 'Réparer le toit', amount: '1234.50', urgent: true, dueDate: '2024-02-29' },
} as const
