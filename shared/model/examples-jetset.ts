const ORIGIN = "The parameters are those of JetSeT's documentation of its Galactic models (A. Tramacere).";

const hadronic = {
  tags: ['example', 'hadronic'],
  emitters: { type: 'protons', distribution: 'plc' },
  parameters: { R: 1e18, B: 1e-3, N: 1000, DL_cm: '2 kpc' },
};

/** The three models of JetSeT's documentation, by example id. */
export const JETSET_EXAMPLES = {
  pwn: {
    name: 'pwn',
    notes: `A pulsar wind nebula in one zone: electrons shine by synchrotron emission, and scatter that light and the CMB to gamma rays. ${ORIGIN}`,
    tags: ['example', 'leptonic', 'PWN'],
    type: 'GalacticUnbeamed',
    emitters: { type: 'electrons', distribution: 'bkn' },
    components: { EC_CMB: 'on' },
    parameters: {
      R: '2 pc',
      B: 1e-4,
      N: 1e-8,
      gmin: 5e5,
      gmax: 8e9,
      gamma_break: 1e8,
      p: 3.2,
      p_1: 3.8,
      DL_cm: '2 kpc',
    },
  },
  gal_hadronic_unbeamed: {
    ...hadronic,
    name: 'gal_hadronic_unbeamed',
    notes: `Protons collide with gas and make gamma rays, neutrinos and pairs, which radiate in turn. ${ORIGIN}`,
    type: 'GalacticUnbeamed',
  },
  gal_hadronic_beamed: {
    ...hadronic,
    name: 'gal_hadronic_beamed',
    notes: `The hadronic zone moving towards us with a Doppler factor of 10. ${ORIGIN}`,
    type: 'GalacticBeamed',
  },
};
