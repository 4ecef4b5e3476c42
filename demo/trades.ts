/** The words from which a demo tenant's jobs and devices are made up. */
export interface Trade {
  jobCount: number
  tasks: string[]
  equipment: string[]
  places: string[]
  customers: string[]
}

export const TRADES: Record<string, Trade> = {
  acme: {
    jobCount: 320,
    tasks: ['Repair', 'Inspect', 'Replace', 'Service', 'Install', 'Calibrate'],
    equipment: [
      'Boiler',
      'Air handler',
      'Sump pump',
      'Generator',
      'Chiller',
      'Dock leveller',
      'Thermostat',
      'Compressor',
    ],
    places: ['Roof', 'Basement', 'Kitchen', 'Annex', 'Workshop', 'Lobby'],
    customers: [
      'Anvil & Sons',
      'Mesa Rocket Skates',
      'Canyon Birdseed',
      'Café Tumbleweed',
      'Painted Tunnel Inn',
      'Giant Magnet Works',
      'Dry Gulch Laundry',
      'Cactus Flat School',
      'Boulder Drop Mining',
    ],
  },
  globex: {
    jobCount: 260,
    tasks: ['Build', 'Upgrade', 'Ship', 'Test', 'Refurbish', 'Image'],
    equipment: ['Workstation', 'Rack server', 'Laptop', 'Switch', 'Disk array', 'Render node', 'Kiosk'],
    places: ['Lab', 'Studio', 'Depot', 'Branch', 'Bench 2'],
    customers: [
      'Hammock District',
      'Pixel Orchard',
      'Moonbase Games',
      'Über Widget AG',
      'Null Island Maps',
      'Teapot Hosting',
      'Volcano Lair Ltd',
      'Lorem Press',
    ],
  },
  initech: {
    jobCount: 210,
    tasks: ['Fix', 'Move', 'Set up', 'Audit', 'Clean', 'Retire'],
    equipment: ['Printer', 'Fax machine', 'Copier', 'Desk phone', 'Projector', 'Shredder', 'Badge reader'],
    places: ['Floor 1', 'Floor 2', 'Storage B', 'Mail room', 'Reception'],
    customers: [
      'Red Stapler Co',
      'Cover Sheet Partners',
      'Cubicle Farms',
      'Flair Diner',
      'Memo & Memo',
      'Paper Jam Legal',
      'Synergy Synergies',
    ],
  },
}
